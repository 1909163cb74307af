#include "ui/words/what_if_words.h"

#include "core/model/demands.h"
#include "ui/words/words.h"

namespace gmst::ui {

QString surchargeText(const Draft& draft, const Surcharge& surcharge)
{
    if (surcharge.isExact()) {
        return amountText(draft, surcharge.least);
    }
    return surcharge.most == infinity
               ? "at least " + amountText(draft, surcharge.least)
               : numberText(surcharge.least) + " to " + amountText(draft, surcharge.most);
}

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

} // namespace gmst::ui
