// Runs a step rule of our own against the solver's, on any file that gmst reads.

#include <core/io/load.h>
#include <core/solver/stepper.h>

#include <iostream>

int main(int argc, char** argv)
try {
    const gmst::InstancePtr instance = gmst::loadInstance(argc > 1 ? argv[1] : "-").instance;

    // The heavy ball: each move keeps most of the one before it.
    std::vector<float> move;
    const gmst::OwnStepRule heavyBall = [move](const gmst::StepFacts& facts,
                                               std::span<float> prices) mutable {
        move.resize(prices.size());
        const double size = 0.1 * (facts.target - facts.value) / std::max(1.0, facts.squaredNorm);
        for (std::size_t place = 0; place < prices.size(); ++place) {
            move[place] = 0.8F * move[place] + static_cast<float>(size) * facts.subgradient[place];
            prices[place] += move[place];
        }
    };

    gmst::Stepper own(instance, {}, heavyBall);
    gmst::Stepper volume(instance);
    for (int iteration = 1; iteration <= 200; ++iteration) {
        own.step();
        volume.step();
        if (iteration % 50 == 0) {
            std::cout << "iteration " << iteration << ": heavy ball " << own.result().lowerBound
                      << ", volume " << volume.result().lowerBound << '\n';
        }
    }
    std::cout << "optima " << own.finish().tree.value << " and " << volume.finish().tree.value
              << '\n';
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
