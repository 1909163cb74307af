#include "core/model/threads.h"

#include <future>
#include <vector>

namespace gmst {

void runOnThreads(int count, const std::function<void(int thread)>& work)
{
    // A future waits for its thread when it is destroyed, so none outlives an exception.
    std::vector<std::future<void>> helpers;
    helpers.reserve(count);
    for (int thread = 1; thread < count; ++thread) {
        try {
            helpers.push_back(std::async(std::launch::async, std::cref(work), thread));
        } catch (const std::exception&) {
            break; // Fewer will do.
        }
    }
    work(0);
    for (std::future<void>& helper : helpers) {
        helper.get();
    }
}

} // namespace gmst
