#pragma once

#include "core/io/reading/question.h"

// From a text to a project: which format it is, and what to ask when that is in doubt.
namespace gmst {

/// Reads a text in the format that the options name, or else that its content shows. The extension
/// only settles what the content leaves open. The nodes are not yet clustered anew.
/// Throws a ParseError, which is a Question if it has answers, or an AmbiguousTable.
Loaded readRecognised(std::string_view text, const std::string& extension,
                      const ReadOptions& options);

/// Tries an answer. Returns it if the reading is sound, and nothing if not. If it leads to another
/// question, returns it joined to each sound answer to that one.
std::vector<Answer> triedAnswer(std::string_view text, const std::string& extension, Answer answer);

} // namespace gmst
