#pragma once

#include "core/experiment/runner.h"

#include <QFile>

namespace gmst {

/// The finished trials of an experiment, a line of JSON each, so that an interrupted one can
/// resume. A line counts only for the same, unchanged file.
class Journal {
public:
    /// Reads what is there. If that is not a journal of the same settings, it is left alone, and a
    /// number is added to the path. Throws an Error if the file cannot be written.
    Journal(const Plan& plan, const QString& path);

    const Measurements& known() const { return known_; }
    void add(int trial, const std::vector<Measurement>& rows);
    void remove() { file_.remove(); }

private:
    void append(const std::string& line);

    std::vector<std::string> keys_; ///< By trial.
    QFile file_;
    Measurements known_;
};

} // namespace gmst
