#include "core/solver/stepper.h"

#include "core/solver/loop.h"

namespace gmst {

Iteration::Iteration(Record record, std::shared_ptr<const Inspection> inside)
    : record_(std::move(record)), inside_(std::move(inside))
{
}

int Iteration::root() const
{
    return inside_->problem->root();
}

bool Iteration::isAlive(int node) const
{
    return inside_->graph->standIn(node) != none;
}

bool Iteration::isPriced(int node, int commodity) const
{
    return inside_->isPriced(node, commodity);
}

double Iteration::price(int node, int commodity) const
{
    return isPriced(node, commodity) ? inside_->price(node, commodity) : 0;
}

double Iteration::subgradient(int node, int commodity) const
{
    return isPriced(node, commodity) ? inside_->subgradient(node, commodity) : 0;
}

double Iteration::nextPrice(int node, int commodity) const
{
    return isPriced(node, commodity) ? inside_->nextPrice(node, commodity) : 0;
}

double Iteration::reducedCost(Edge edge) const
{
    return inside_->terms(edge).reduced();
}

double Iteration::nodeValue() const
{
    return inside_->nodeValue();
}

Stepper::Stepper(InstancePtr instance, const Settings& settings, OwnStepRule rule)
    : solver_(std::make_unique<Solver>(std::move(instance), settings, std::move(rule)))
{
}

Stepper::Stepper(const Stepper& other) : solver_(std::make_unique<Solver>(*other.solver_)) {}

Stepper& Stepper::operator=(const Stepper& other)
{
    if (this != &other) {
        solver_ = std::make_unique<Solver>(*other.solver_);
    }
    return *this;
}

Stepper::~Stepper() = default;

Status Stepper::status() const
{
    return solver_->status();
}

std::optional<Iteration> Stepper::step(const Stop& stop)
{
    const auto inside = std::make_shared<Inspection>();
    std::optional<Record> record = solver_->step(stop, inside.get());
    if (!record) {
        return std::nullopt;
    }
    return Iteration(std::move(*record), inside);
}

Result Stepper::result() const
{
    return solver_->result();
}

Result Stepper::finish(const Stop& stop, const RecordSink& sink) const
{
    Solver copy = *solver_;
    return runToEnd(copy, stop, sink);
}

} // namespace gmst
