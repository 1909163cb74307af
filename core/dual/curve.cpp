#include "core/dual/curve.h"

namespace gmst {
namespace {

struct Tangent {
    double place;
    double value;
    double slope;
    double noise;

    double at(double other) const { return value + slope * (other - place); }
};

using TangentAt = std::function<Tangent(double)>;

/// How often the subproblem may be solved for one curve: about a second's work.
int solvesFor(const Inspection& iteration)
{
    constexpr double work = 1e9;
    const double each = (iteration.graph->arcCount() + 1.0) * iteration.layout->width();
    return static_cast<int>(std::clamp(work / each, 60.0, 3000.0));
}

/// Collects the pieces of concave stretches, from left to right.
class Tracer {
public:
    explicit Tracer(int solves) : solvesLeft_(solves) {}

    /// Returns false if it has run out of solves.
    bool trace(const TangentAt& tangentAt, double from, double to)
    {
        Tangent left = tangentAt(from);
        std::vector<Tangent> waiting{tangentAt(to)};
        solvesLeft_ -= 2;
        while (!waiting.empty()) {
            const Tangent right = waiting.back();
            const double noise = std::max(left.noise, right.noise);
            const double kink = crossing(left, right);
            // Where one tangent passes through the other's point, the function runs along it.
            if (left.at(right.place) > right.value + noise
                && right.at(left.place) > left.value + noise) {
                if (--solvesLeft_ < 0) {
                    return false;
                }
                const Tangent middle = tangentAt(kink);
                if (middle.value < left.at(kink) - std::max(noise, middle.noise)) {
                    waiting.push_back(middle);
                    continue;
                }
            }
            add(left, left.place, kink);
            add(right, kink, right.place);
            left = right;
            waiting.pop_back();
        }
        return solvesLeft_ >= 0;
    }

    const std::vector<Piece>& pieces() const { return pieces_; }

private:
    static double crossing(const Tangent& left, const Tangent& right)
    {
        if (left.slope <= right.slope) {
            return right.place;
        }
        const double run = (right.at(left.place) - left.value) / (left.slope - right.slope);
        return std::clamp(left.place + run, left.place, right.place);
    }

    /// A stretch that only goes on with the last piece, or is lost in the noise, lengthens it.
    void add(const Tangent& line, double from, double to)
    {
        if (!pieces_.empty() && std::abs(pieces_.back().at(to) - line.at(to)) <= line.noise) {
            pieces_.back().to = to;
        } else if (to > from) {
            pieces_.push_back({from, to, line.at(from), line.slope});
        }
    }

    int solvesLeft_;
    std::vector<Piece> pieces_;
};

Curve sampledCurve(const TangentAt& tangentAt, double end, int solves)
{
    const int count = std::min(solves, 200);
    Curve curve{{}, false};
    Tangent left = tangentAt(0);
    for (int sample = 1; sample <= count; ++sample) {
        const Tangent right = tangentAt(end * sample / count);
        curve.pieces.push_back({left.place, right.place, left.value,
                                (right.value - left.value) / (right.place - left.place)});
        left = right;
    }
    return curve;
}

/// Zero, the step sizes at which a price reaches zero, and `end`.
std::vector<double> bendsOf(const Inspection& iteration, const StepWay& way, double end)
{
    std::vector<double> bends{0, end};
    for (const int node : iteration.graph->liveNodes) {
        for (int column = 0; column < way.origin.width(); ++column) {
            const double fall = -way.direction[node][column];
            if (const double price = way.origin[node][column]; price > 0 && price < fall * end) {
                bends.push_back(price / fall);
            }
        }
    }
    std::ranges::sort(bends);
    bends.erase(std::ranges::unique(bends).begin(), bends.end());
    return bends;
}

StepWay volumeWay(const Inspection& iteration, const VolumeRule& rule, const Figures& figures)
{
    const PriceLayout& layout = *iteration.layout;
    StepWay way{rule.bestPrices(), rule.direction(), figures.stepSize, figures.stepFactor};
    for (const int node : iteration.graph->liveNodes) {
        for (int column = 0; column < layout.width(); ++column) {
            way.direction[node][column] *= layout.weights[layout.clusterOf[node]][column];
        }
    }
    return way;
}

} // namespace

int Curve::pieceAt(double place) const
{
    const auto found = std::ranges::upper_bound(pieces, place, {}, &Piece::to);
    return std::min(static_cast<int>(found - pieces.begin()), sizeOf(pieces) - 1);
}

double Curve::peak() const
{
    double place = 0;
    double highest = pieces.front().value;
    for (const Piece& piece : pieces) {
        if (piece.slope > 0 && piece.at(piece.to) > highest) {
            place = piece.to;
            highest = piece.at(piece.to);
        }
    }
    return place;
}

Curve curveOfPrice(const Inspection& iteration, PriceTable prices, PriceId price, double end,
                   const Stop& stop)
{
    DualFunction function(iteration);
    const TangentAt tangentAt = [&](double place) {
        setPrice(iteration, prices, price, place);
        function.solveAt(prices, stop);
        // The table holds the nearest price in single precision.
        const double offset = place - function.solved().price(price.node, price.commodity);
        const double slope = function.slope(price);
        return Tangent{place, function.value() + slope * offset, slope, function.noise()};
    };
    Tracer tracer(solvesFor(iteration));
    return tracer.trace(tangentAt, 0, end) ? Curve{tracer.pieces()}
                                           : sampledCurve(tangentAt, end, solvesFor(iteration));
}

PriceTable StepWay::pricesAt(const Inspection& iteration, double step) const
{
    PriceTable prices = origin;
    kernel::stepAlong(iteration.graph->liveNodes, direction, static_cast<float>(step), prices);
    return prices;
}

StepRuleKind ruleOf(const Inspection& iteration)
{
    if (iteration.rule && std::holds_alternative<SmoothRule>(*iteration.rule)) {
        return StepRuleKind::Smoothed;
    }
    return iteration.rule && std::holds_alternative<VolumeRule>(*iteration.rule)
               ? StepRuleKind::Volume
               : StepRuleKind::Paper;
}

StepWay stepWayOf(const Inspection& iteration, const Figures& figures, StepRuleKind rule,
                  double alpha)
{
    const StepInput input{*iteration.layout, iteration.graph->liveNodes, iteration.subgradients,
                          figures.value, figures.target};
    PriceTable prices = iteration.prices;
    Figures taken = figures;
    if (rule == StepRuleKind::Paper) {
        if (ruleOf(iteration) != rule) {
            PaperRule(alpha, iteration.problem->settings().patience).step(input, prices, taken);
        }
        return {iteration.prices, iteration.subgradients, taken.stepSize, taken.stepFactor};
    }
    if (const auto* own = iteration.rule ? std::get_if<VolumeRule>(&*iteration.rule) : nullptr) {
        return volumeWay(iteration, *own, figures);
    }
    VolumeRule fresh;
    fresh.step(input, prices, taken);
    return volumeWay(iteration, fresh, taken);
}

Curve curveOfStep(const Inspection& iteration, const StepWay& way, double end, const Stop& stop)
{
    DualFunction function(iteration);
    double within = 0; // A step size between the two bends that are being traced.
    const TangentAt tangentAt = [&](double place) {
        function.solveAt(way.pricesAt(iteration, place), stop);
        double slope = 0;
        for (const int node : iteration.graph->liveNodes) {
            for (int column = 0; column < way.origin.width(); ++column) {
                const double rate = way.direction[node][column];
                if (way.origin[node][column] + within * rate > 0) {
                    slope += rate * function.solved().subgradients[node][column];
                }
            }
        }
        return Tangent{place, function.value(), slope, function.noise()};
    };
    const std::vector<double> bends = bendsOf(iteration, way, end);
    const int solves = solvesFor(iteration);
    Tracer tracer(solves);
    bool isExact = 2 * sizeOf(bends) < solves;
    for (int bend = 1; isExact && bend < sizeOf(bends); ++bend) {
        within = (bends[bend - 1] + bends[bend]) / 2;
        isExact = tracer.trace(tangentAt, bends[bend - 1], bends[bend]);
    }
    return isExact ? Curve{tracer.pieces()} : sampledCurve(tangentAt, end, solves);
}

} // namespace gmst
