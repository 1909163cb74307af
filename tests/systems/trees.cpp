// Prints runs of the solver to the last digit, so that two systems can be compared. Needs no Qt.

#include "core/model/generators.h"
#include "core/model/numbers.h"
#include "core/model/random.h"
#include "core/solver/solve.h"

#include <boost/nowide/args.hpp>

#include <bit>
#include <cmath>
#include <iostream>
#include <span>

namespace {

using namespace gmst;

void printRun(const Draft& draft, Method method)
{
    Settings settings;
    settings.method = method;
    settings.threads = 1;
    settings.maxIterations = method == Method::Tree ? 20'000 : 200;
    const InstancePtr instance = makeInstance(draft);
    const Result result = solve(instance, settings);
    std::cout << draft.name << ' ' << nameOf(method) << ' ' << nameOf(result.status) << ' '
              << toText(result.tree.value) << " bound " << toText(result.lowerBound) << " after "
              << result.iterations << '+' << result.branches << " edges";
    for (const Edge& edge : result.tree.edges) {
        std::cout << ' ' << edge.from << '-' << edge.to;
    }
    std::cout << '\n';
    if (method == Method::Tree && result.status == Status::Optimal) {
        // Several threads may find another tree, but not another optimum.
        settings.threads = 3;
        settings.maxIterations.reset();
        std::cout << "on threads " << toFixed(solve(instance, settings).tree.value, 6) << '\n';
    }
}

void printParsed(const std::string& text)
{
    const auto value = parseNumber(text);
    std::cout << text << " reads as "
              << (value ? std::to_string(std::bit_cast<std::uint64_t>(*value)) : "nothing") << '\n';
}

void printNumbers()
{
    for (const char* text :
         {"9007199254740993", "9007199254740993.00000000000000000001", "1e23",
          "2.2250738585072011e-308", "5e-324", "2e-324", "1.7976931348623158e308",
          "1.7976931348623159e308", "0e99999999999999999999", "-0", "1e-99999999999999999999",
          "1e99999999999999999999", "inf", "nan", "0x10", "1,5", " 1", "1 ", ""}) {
        printParsed(text);
    }
    Random random(1);
    constexpr std::string_view letters = "0123456789..eE+-";
    for (int count = 0; count < 20'000; ++count) {
        // Each library has its own spellings of NaN.
        if (const auto value = std::bit_cast<double>(random.next() >> 1U); !std::isnan(value)) {
            printParsed(toText(value));
        }
        std::string text(1 + random.below(8), ' ');
        for (char& letter : text) {
            letter = letters[random.below(letters.size())];
        }
        printParsed(text);
    }
}

} // namespace

// NOLINTNEXTLINE(bugprone-exception-escape): an exception should fail the comparison
int main(int argc, char** argv)
{
    const boost::nowide::args asUtf8(argc, argv);
    for (const char* argument : std::span(argv + 1, argv + argc)) {
        std::cout << "argument " << argument << '\n';
    }
    for (const Family family : {Family::Unstructured, Family::Structured, Family::NonEuclidean}) {
        for (const int clusters : {5, 12, 20, 30}) {
            Draft draft = generate({family, clusters, 5});
            for (const Method method : {Method::Tree, Method::Directed, Method::Paper}) {
                printRun(draft, method);
            }
            if (draft.hasPositions) {
                draft.costKind = CostKind::Exact;
                printRun(draft, Method::Tree);
            }
        }
    }
    printNumbers();
}
