#pragma once

#include "core/model/basics.h"

#include <string>

namespace gmst {

/// A fault in a text. The code that knows the file's name reports it with `inFile`.
class ParseError : public Error {
public:
    /// `line` counts from 1; zero means the file as a whole.
    ParseError(int line, const std::string& cause) : Error(cause), line_(line) {}

    int line() const { return line_; }
    std::string inFile(const std::string& name) const
    {
        return name + (line_ > 0 ? ", line " + std::to_string(line_) : "") + ": " + what();
    }

private:
    int line_;
};

/// Runs a check of the model, and gives its Error a line.
template <class Check> auto atLine(int line, Check check)
{
    try {
        return check();
    } catch (const ParseError&) {
        throw;
    } catch (const Error& error) {
        throw ParseError(line, error.what());
    }
}

} // namespace gmst
