#include "core/model/settings.h"

#include "core/model/setting_list.h"

#include <algorithm>
#include <thread>

namespace gmst {

int Settings::effectiveThreads() const
{
    return threads > 0 ? threads
                       : std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

void checkSettings(const Settings& settings)
{
    for (const SettingInfo& setting : allSettings()) {
        setting.check(settings);
    }
}

} // namespace gmst
