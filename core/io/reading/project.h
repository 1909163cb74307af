#pragma once

#include "core/io/load.h"
#include "core/io/text/parse_error.h"

// What the readers return.
namespace gmst {

inline bool hasRuns(const Project& project)
{
    return !project.steering.empty() || !project.pins.empty();
}

/// A change to the options that may settle a doubt.
using Remedy = std::function<void(ReadOptions&)>;

/// Something in a file on which the answer depends, and which only its author can settle.
struct Doubt {
    std::vector<int> lines; ///< Of the rows that it is about. None, or zero, for the whole file.
    std::string cause;
    std::vector<Remedy> remedies{}; ///< The likeliest comes first.
    bool mayStand = true;           ///< Whether ReadOptions::asWritten settles it.
    std::vector<Point> places{};    ///< Of those rows, to mark on a map.

    /// Like: line 8 (also 11, 18): the cause.
    std::string text() const;
};

/// The remedy that gives an option this value.
template <class Option, class Value> Remedy setting(Option ReadOptions::* option, Value value)
{
    return [option, value = std::move(value)](ReadOptions& options) { options.*option = value; };
}

struct TableShape;

/// It is an instance only if it has no doubts. A reader that cannot go on returns it unfinished.
struct Loaded {
    Project project;
    /// What the options or the format's own rules have dropped or filled in.
    std::vector<std::string> warnings;
    std::vector<Doubt> doubts{};
    Description description{};
    /// The reader tabulated a formula, and heeded ReadOptions::exactCosts itself.
    bool isTabulated = false;

    /// By node: its line in the file. Empty if the reader does not know them.
    std::vector<int> nodeLines{};
    int skippedRows = 0;                       ///< Under ReadOptions::skipIncomplete.
    std::shared_ptr<const TableShape> shape{}; ///< Of a table of points, to show its rows.
    int viewLine = 0;                          ///< Of the project's view.

    /// Notes nodes or clusters that are not used, and warns of it.
    void leaveOut(const std::string& part)
    {
        description.leftOut.push_back(part);
        warnings.push_back("left out: " + part);
    }
    /// Notes a doubt that may stand as written.
    void doubt(int line, const std::string& cause, const std::vector<Remedy>& remedies = {})
    {
        doubts.push_back({{line}, cause, remedies});
    }
    /// Notes one that only a remedy settles.
    void ask(int line, const std::string& cause, const std::vector<Remedy>& remedies)
    {
        doubts.push_back({{line}, cause, remedies, false});
    }
    void note(const std::string& text) { description.notes.push_back(text); }
    /// Whether a doubt must be settled before it is worth reading on.
    bool mustAsk(const ReadOptions& options) const
    {
        return std::ranges::any_of(doubts, [&](const Doubt& doubt) {
            return !doubt.mayStand || (!options.asWritten && !doubt.remedies.empty());
        });
    }
};

/// How plainly a file's content shows a format.
enum class Evidence : std::uint8_t {
    None,
    Weak,   ///< It has the shape, as other things do. An extension counts for more.
    Good,   ///< It has headings or a shape that little else has.
    Certain ///< It has the format's own marks.
};

/// A file's content, and what the format could not hold.
struct Written {
    std::string text;
    std::vector<std::string> warnings;
    std::vector<std::string> losses{}; ///< Those of the warnings that make it another problem.
};

} // namespace gmst
