#pragma once

#include "core/io/file_reader.h"

#include <variant>

// What is asked when a file's doubts are open. The window and the command line word it alike.
namespace gmst {

/// A way to read the file that has been tried, and that leaves no doubt.
struct Answer {
    ReadOptions options;
    std::string outcome; ///< Like: 40 clusters, such as France; leaves out 45 of 804 rows
    Draft draft;
};

struct Question {
    /// All that the first answer settles, or else all that was met on the way to none.
    std::vector<Doubt> doubts;
    std::vector<Answer> answers{}; ///< The likeliest comes first.
    std::string fault{};           ///< If there is none: what the likeliest remedies met.
    std::shared_ptr<const TableShape> shape{}; ///< If it is about a table of points.

    /// With the file's name, and a line of options for each answer.
    std::string forCommandLine(const std::string& file) const;
};

/// Throws a ParseError on a fault that no option would mend.
std::variant<Loaded, Question> readOrAsk(FileReader& reader, const ReadOptions& options);

/// As they are typed in a shell, like --sheet "Old sites" --skip-incomplete.
std::string optionsText(const ReadOptions& options);

} // namespace gmst
