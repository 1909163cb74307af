#include "core/proof/proof_log.h"

#include "core/io/text/disk.h"

#include <QDir>

namespace gmst {

ProofLog::ProofLog(InstancePtr given) : levelling_(std::move(given))
{
    if (!tables_->open()) {
        giveUp();
    }
    throwIfGivenUp();
    BranchLog& first = branches_.emplace_back(*this, -infinity);
    if (!instance_.hasEmptyCluster()) {
        first.bound = instance_.trivialBound();
        first.boundTable = keep(proof::trivialTable(instance_));
    }
}

void ProofLog::giveUp()
{
    whyGivenUp_ =
        ("the proof cannot be kept in " + QDir::tempPath() + ": " + tables_->errorString())
            .toStdString();
    tables_.reset();
}

void ProofLog::throwIfGivenUp() const
{
    if (!tables_) {
        throw Error(whyGivenUp_);
    }
}

ProofLog::FilePart ProofLog::keep(const proof::EncodedTable& table)
{
    const std::scoped_lock lock(mutex_);
    if (!tables_) {
        return {};
    }
    const FilePart part{tables_->pos(), std::ssize(table.bytes)};
    largestPrice_ = std::max(largestPrice_, table.largestPrice);
    if (!writeWhole(*tables_, table.bytes)) {
        giveUp();
    }
    return part;
}

void ProofLog::BranchLog::bounded(const Ascent& ascent)
{
    if (ascent.solution().value > bound) {
        bound = ascent.solution().value;
        stepsBeforeBound = steps.size();
        (unwritten ? *unwritten : unwritten.emplace()).take(ascent);
    }
}

void ProofLog::BranchLog::eliminated(const Ascent& ascent)
{
    proof::Multipliers multipliers;
    multipliers.take(ascent);
    steps.push_back({'E', log.keep(proof::tableOf(log.instance_, multipliers))});
    if (unwritten && ascent.solution().value == bound) {
        unwritten.reset();
        stepsBeforeBound = steps.size() - 1;
        boundTable = steps.back().table;
    }
}

void ProofLog::BranchLog::replaced(int node, int rival)
{
    if (steps.empty() || steps.back().kind != 'D') {
        steps.push_back({'D'});
    }
    steps.back().nodes.insert(steps.back().nodes.end(), {node, rival});
}

void ProofLog::BranchLog::finished()
{
    if (unwritten) {
        boundTable = log.keep(proof::tableOf(log.instance_, *unwritten));
        unwritten.reset();
    }
}

Witness* ProofLog::BranchLog::split(Decision decision)
{
    const std::scoped_lock lock(log.mutex_);
    splitNode = decision.node;
    BranchLog*& child = decision.fixed ? with : without;
    child = &log.branches_.emplace_back(log, bound);
    return child;
}

void ProofLog::write(const LoggedStep& step, const ByteSink& sink)
{
    std::string bytes(1, step.kind);
    if (step.kind == 'D') {
        proof::putNatural(bytes, step.nodes.size() / 2);
    }
    for (const int node : step.nodes) {
        proof::putNatural(bytes, node);
    }
    const std::size_t start = bytes.size();
    bytes.resize(start + step.table.size);
    if (step.table.size > 0
        && (!tables_->seek(step.table.start)
            || tables_->read(&bytes[start], step.table.size) != step.table.size)) {
        giveUp();
    }
    throwIfGivenUp();
    sink(bytes);
}

void ProofLog::write(int root, double cutoff, double largestAmount, const ByteSink& sink)
{
    for (BranchLog& branch : branches_) {
        branch.finished(); // The run may have stopped in the middle of a branch.
    }
    throwIfGivenUp();
    sink(proof::headingOf(levelling_, root, cutoff, std::max(largestAmount, largestPrice_)));
    for (std::vector<const BranchLog*> waiting{&branches_.front()}; !waiting.empty();) {
        const BranchLog& branch = *waiting.back();
        waiting.pop_back();
        const bool isBounded = branch.bound > cutoff;
        const std::size_t needed = isBounded ? branch.stepsBeforeBound : branch.steps.size();
        for (std::size_t step = 0; step < needed; ++step) {
            write(branch.steps[step], sink);
        }
        if (isBounded) {
            write({'B', branch.boundTable}, sink);
        } else if (branch.with != nullptr && branch.without != nullptr) {
            write({'S', {}, {branch.splitNode}}, sink);
            waiting.insert(waiting.end(), {branch.without, branch.with});
        } else {
            write({'X'}, sink);
        }
    }
}

} // namespace gmst
