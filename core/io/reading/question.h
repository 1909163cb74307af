#pragma once

#include "core/io/reading/project.h"

namespace gmst {

/// One way to read a file.
struct Answer {
    std::string title;          ///< For a button.
    std::string option;         ///< As it is typed on the command line, like "--sheet Sites".
    ReadOptions options;        ///< To read again with.
    bool lacksClusters = false; ///< The nodes must still be clustered.
    Roles roles{};              ///< If it says what a table's columns hold: the role of each.
    std::shared_ptr<const Draft> draft{}; ///< What it gave when it was tried.
};

/// A file that can be read in more than one way, or in none for want of evidence. A reader throws
/// it with the answers that it can think of. Those that leave `readProject` have been tried, and
/// gave a sound reading.
class Question : public ParseError {
public:
    Question(int line, const std::string& cause, std::vector<Answer> answers)
        : ParseError(line, cause)
    {
        setAnswers(std::move(answers));
    }

    /// The likeliest comes first.
    const std::vector<Answer>& answers() const { return *answers_; }
    void setAnswers(std::vector<Answer> answers)
    {
        answers_ = std::make_shared<const std::vector<Answer>>(std::move(answers));
    }

    /// If no answer is sound: the fault that the likeliest one met. Otherwise empty.
    const std::string& fault() const { return *fault_; }
    void setFault(const std::string& fault) { fault_ = std::make_shared<const std::string>(fault); }

private:
    std::shared_ptr<const std::string> fault_ = std::make_shared<const std::string>();
    std::shared_ptr<const std::vector<Answer>> answers_; ///< Shared, so that a copy cannot throw.
};

} // namespace gmst
