#include "ui/workspace/what_if.h"

#include "core/model/demands.h"
#include "ui/words/what_if_words.h"
#include "ui/words/words.h"

namespace gmst::ui {
namespace {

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
