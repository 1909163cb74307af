#pragma once

#include <QStringList>

#include <vector>

// The words of docs/glossary.md, which is built in.
namespace gmst::ui {

struct Term {
    QStringList words; ///< As the glossary's row lists them.
    QString meaning;
};

const std::vector<Term>& glossary();

/// The term of the longest word in a text such as "Lower bound (Zmax)" or "Breaks". Null if it has
/// none.
const Term* termIn(const QString& text);

/// That term and its meaning as a plain sentence, or nothing.
QString explanationOf(const QString& text);

} // namespace gmst::ui
