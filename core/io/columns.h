#pragma once

#include "core/io/cells.h"
#include "core/io/number_style.h"
#include "core/io/project.h"

// Which column of a table of points holds what.
namespace gmst {

/// A table that can be read in more than one way. It carries what a preview needs.
class AmbiguousTable : public ParseError {
public:
    enum class Doubt : std::uint8_t { Columns, DecimalMark };

    struct Preview {
        std::vector<Row> rows; ///< The first few, with the header if there is one.
        Roles guess;
    };

    AmbiguousTable(int line, Doubt doubt, const std::string& cause, Preview preview)
        : ParseError(line, cause), doubt_(doubt),
          preview_(std::make_shared<Preview>(std::move(preview)))
    {
    }
    Doubt doubt() const { return doubt_; }
    const Preview& preview() const { return *preview_; }

private:
    Doubt doubt_;
    std::shared_ptr<const Preview> preview_;
};

struct TableShape {
    int header = none; ///< An index into the rows, as is the next.
    int firstData = 0;
    Roles roles;

    int column(Role role) const;
    AmbiguousTable::Preview preview(const std::vector<Row>& rows) const;
};

/// Throws an AmbiguousTable rather than guess, and a ParseError if there are no points.
TableShape findShape(const std::vector<Row>& rows, const TableChoices& choices);

/// Throws an Error unless x and y are each there once, and nothing else twice.
void checkRoles(const Roles& roles);

} // namespace gmst
