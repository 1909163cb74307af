#include "core/model/threads.h"

#include <mutex>
#include <thread>
#include <vector>

namespace gmst {

void runOnThreads(int count, const std::function<void(int thread)>& work)
{
    std::mutex mutex;
    std::exception_ptr failure;
    const auto guarded = [&](int thread) {
        try {
            work(thread);
        } catch (...) {
            const std::scoped_lock lock(mutex);
            if (!failure) {
                failure = std::current_exception();
            }
        }
    };
    // Not std::jthread, which libc++ 19 calls experimental.
    std::vector<std::thread> helpers;
    helpers.reserve(count);
    for (int thread = 1; thread < count; ++thread) {
        try {
            helpers.emplace_back(guarded, thread);
        } catch (const std::exception&) {
            break; // Fewer will do.
        }
    }
    guarded(0);
    for (std::thread& helper : helpers) {
        helper.join();
    }
    if (failure) {
        std::rethrow_exception(failure);
    }
}

} // namespace gmst
