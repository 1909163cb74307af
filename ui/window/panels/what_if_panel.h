#pragma once

#include "ui/widgets/widgets.h"
#include "ui/workspace/what_if.h"

namespace gmst::ui {

/// What the required and forbidden nodes cost. It shows only while there are some.
class WhatIfPanel : public QWidget {
public:
    WhatIfPanel(Document& document, const WhatIf& whatIf);
};

} // namespace gmst::ui
