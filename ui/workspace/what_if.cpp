#include "ui/workspace/what_if.h"

#include "core/model/demands.h"
#include "ui/words/words.h"

namespace gmst::ui {
namespace {

/// What the draft's demands cost. `tight` is its result, and `loose` the result without them.
QString describeSurcharge(const Draft& draft, const Result& tight, const Result& loose)
{
    std::vector<int> nodes = nodesWith(draft, Demand::Required);
    std::ranges::copy(nodesWith(draft, Demand::Forbidden), std::back_inserter(nodes));
    const QString choice = qs(describeDemands(draft, nodes));
    const Surcharge surcharge = surchargeOf(tight, loose);
    if (!surcharge.isExact()) {
        return asSentence(choice + " costs " + surchargeText(draft, surcharge)
                          + " more than the free optimum. The exact figure takes longer to prove");
    }
    const QString optimum = amountText(draft, loose.tree.value);
    if (surcharge.most == 0) {
        return asSentence(choice + " costs nothing: the free optimum is " + optimum + " too");
    }
    return asSentence(choice + " costs " + surchargeText(draft, surcharge)
                      + " more: " + amountText(draft, tight.tree.value)
                      + " against the free optimum of " + optimum);
}

QString weighDemands(const Draft& draft, const Stop& stop)
{
    try {
        const Result tight = solveWithin(draft, WhatIf::secondsAllowed, stop);
        if (tight.status == Status::Infeasible) {
            return asSentence(qs(describeBlame(draft, demandsToBlame(draft, stop))));
        }
        return describeSurcharge(draft, tight,
                                 solveWithin(withoutDemands(draft), WhatIf::secondsAllowed, stop));
    } catch (const Error& error) {
        return "The free optimum cannot be compared: " + qs(error.what()) + '.';
    } catch (const std::bad_alloc&) {
        return "The free optimum cannot be compared: there is not enough memory.";
    }
}

} // namespace

QString surchargeText(const Draft& draft, const Surcharge& surcharge)
{
    if (surcharge.isExact()) {
        return amountText(draft, surcharge.least);
    }
    return surcharge.most == infinity
               ? "at least " + amountText(draft, surcharge.least)
               : numberText(surcharge.least) + " to " + amountText(draft, surcharge.most);
}

WhatIf::WhatIf(const Document& document) : document_(document)
{
    connect(&document, &Document::changed, this, &WhatIf::follow);
}

void WhatIf::follow(Document::Change change)
{
    if (change == Document::Change::Picture || change == Document::Change::Settings) {
        return;
    }
    const Draft& draft = document_.draft();
    if (!draft.hasDemands()) {
        worker_.abandon();
        say({});
        return;
    }
    worker_.start([draft](const Stop& stop) { return weighDemands(draft, stop); },
                  [this](const auto& weighed) { say(weighed.get()); });
    say("Comparing with the free optimum…");
}

void WhatIf::say(const QString& sentence)
{
    if (std::exchange(sentence_, sentence) != sentence) {
        emit changed();
    }
}

} // namespace gmst::ui
