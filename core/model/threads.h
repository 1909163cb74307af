#pragma once

#include <functional>

namespace gmst {

/// Calls `work(0)` on this thread and `work(1)` to `work(count - 1)` on others, and waits for all.
/// Then passes on the exception of the lowest one that threw. Where the system refuses a thread,
/// the work goes on with fewer.
void runOnThreads(int count, const std::function<void(int thread)>& work);

} // namespace gmst
