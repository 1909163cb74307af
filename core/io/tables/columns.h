#pragma once

#include "core/io/tables/column_choices.h"
#include "core/io/tables/degree_columns.h"

// Which column of a table of points holds what.
namespace gmst {

/// The question about a table that a preview of its rows helps to answer. The user may choose
/// freely, so it is thrown also when none of our own answers was sound.
class AmbiguousTable : public Question {
public:
    enum class Doubt : std::uint8_t { Columns, DecimalMark };

    struct Preview {
        std::vector<Row> rows; ///< The first few, with the header if there is one.
        Roles guess;
        bool hasHeader = false;
        std::vector<Row>
            sample{}; ///< The same, and more from all over the table, to draw a map of.
    };

    AmbiguousTable(int line, Doubt doubt, const std::string& cause, Preview preview,
                   std::vector<Answer> answers)
        : Question(line, cause, std::move(answers)), doubt_(doubt),
          preview_(std::make_shared<Preview>(std::move(preview)))
    {
    }
    Doubt doubt() const { return doubt_; }
    const Preview& preview() const { return *preview_; }

private:
    Doubt doubt_;
    std::shared_ptr<const Preview> preview_;
};

AmbiguousTable::Preview previewOf(const std::vector<Row>& rows, const TableShape& shape);

/// Moves the header over the columns that it is meant for. Throws a Question rather than guess, and
/// a ParseError if there are no points.
TableShape findShape(std::vector<Row>& rows, const std::vector<AnglePairColumn>& pairs,
                     const ReadOptions& options);

} // namespace gmst
