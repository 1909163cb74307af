#include "core/io/tables/column_choices.h"

#include "core/io/tables/headings.h"
#include "core/io/text/text.h"

#include <QStringList>

namespace gmst {
namespace {

Role axisOf(Role role)
{
    if (role == Role::Latitude || role == Role::Longitude) {
        return role == Role::Latitude ? Role::Y : Role::X;
    }
    return role;
}

Role roleNamed(std::string_view word)
{
    const auto role = fromName<Role>(std::string(trimmed(word)));
    if (!role) {
        throw Error(quote(word) + " is not "
                    + alternatives({Names<Role>::words.begin(), Names<Role>::words.end()}));
    }
    return *role;
}

void checkEachRoleOnce(const Roles& roles)
{
    for (const Role role : roles) {
        if (role != Role::Ignore && std::ranges::count(roles, role) > 1) {
            throw Error("only one column can be " + nameOf(role));
        }
    }
    const auto has = [&](Role role) { return std::ranges::count(roles, role) > 0; };
    if ((has(Role::X) || has(Role::Y)) && (has(Role::Latitude) || has(Role::Longitude))) {
        throw Error("a position is either x and y, or latitude and longitude");
    }
}

/// Those that are headed exactly so, or else those that differ only in case.
std::vector<int> columnsHeaded(const Row& header, const std::string& heading)
{
    std::vector<int> columns;
    const QString wanted = QString::fromStdString(heading).normalized(QString::NormalizationForm_C);
    for (const auto strictness : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        for (int column = 0; column < sizeOf(header.cells); ++column) {
            if (QString::fromStdString(header.cells[column])
                    .normalized(QString::NormalizationForm_C)
                    .compare(wanted, strictness)
                == 0) {
                columns.push_back(column);
            }
        }
        if (!columns.empty()) {
            break;
        }
    }
    return columns;
}

/// Whether it names one column, and can be typed between plain quotes in any shell.
bool canBeNamed(const Row& header, const std::string& heading)
{
    return !heading.empty() && heading.find_first_of("\"$`\\!%=\n") == std::string::npos
           && columnsHeaded(header, heading).size() == 1;
}

std::string columnsOption(const std::vector<std::string>& entries)
{
    const std::string list = joined(entries, ",");
    const bool isPlain = std::ranges::all_of(list, [](char letter) {
        return QChar(letter).isLetterOrNumber()
               || std::string_view(",=_.-").find(letter) != std::string_view::npos;
    });
    return "--columns " + (isPlain ? list : '"' + list + '"');
}

} // namespace

void parseColumns(std::string_view list, TableChoices& choices)
{
    const bool isByHeading = list.find('=') != std::string_view::npos;
    Roles roles;
    for (const QString& part : QString::fromStdString(std::string(list)).split(',')) {
        const std::string entry = part.toStdString();
        const std::size_t sign = entry.find('=');
        if (isByHeading && sign == std::string::npos && !choices.headings.empty()) {
            choices.headings.back().second += ',' + entry; // The comma is part of the heading.
            continue;
        }
        roles.push_back(roleNamed(std::string_view(entry).substr(0, sign)));
        if (isByHeading && sign == std::string::npos) {
            throw Error("name every column by its heading, like cluster=state, or none");
        }
        if (isByHeading) {
            choices.headings.emplace_back(roles.back(), entry.substr(sign + 1));
        }
    }
    if (isByHeading) {
        checkEachRoleOnce(roles);
    } else {
        checkRoles(roles);
        choices.roles = roles;
    }
}

void checkRoles(const Roles& roles)
{
    checkEachRoleOnce(roles);
    if (std::ranges::count(roles, Role::X, axisOf) == 0
        || std::ranges::count(roles, Role::Y, axisOf) == 0) {
        throw Error("one column must be x and one y, or one the latitude and one the longitude");
    }
}

bool namesAxes(const TableChoices& choices)
{
    return !choices.roles.empty() || std::ranges::any_of(choices.headings, [](const auto& named) {
        return axisOf(named.first) == Role::X || axisOf(named.first) == Role::Y;
    });
}

TableShape shapeByHeadings(const std::vector<Row>& rows, const TableChoices& choices)
{
    const auto countIn = [&](const Row& row) {
        return std::ranges::count_if(choices.headings, [&](const auto& named) {
            return !columnsHeaded(row, std::string(trimmed(named.second))).empty();
        });
    };
    if (rows.size() < 2) {
        throw ParseError(0, "the table is empty below its header");
    }
    // Where no row has any of the headings, the widest is the likeliest header to show.
    const auto header = std::ranges::max_element(
        rows.begin(), rows.begin() + std::min(mostTitleRows, sizeOf(rows) - 1), {},
        [&](const Row& row) {
            const auto count = countIn(row);
            return std::pair(count, count > 0 ? 0 : row.cells.size());
        });
    const auto index = static_cast<int>(header - rows.begin());
    Roles roles = rolesByHeading(*header);
    std::vector<int> named;
    for (const auto& [role, heading] : choices.headings) {
        const std::vector<int> columns = columnsHeaded(*header, std::string(trimmed(heading)));
        if (columns.empty()) {
            throw ParseError(header->line, "no column is headed " + quote(heading)
                                               + "; the headings are "
                                               + joined(textsOf(header->cells, quote), ", "));
        }
        if (columns.size() > 1 || std::ranges::count(named, columns.front()) > 0) {
            throw ParseError(header->line,
                             "the heading " + quote(heading)
                                 + " does not give one column one role; list the roles in order");
        }
        std::ranges::replace(roles, axisOf(role), Role::Ignore);
        roles[columns.front()] = role;
        named.push_back(columns.front());
    }
    TableShape shape{index, index + 1, {}};
    setRoles(shape, roles);
    return shape;
}

void setRoles(TableShape& shape, Roles roles)
{
    shape.isOnGlobe = std::ranges::any_of(roles, [](Role role) { return axisOf(role) != role; });
    std::ranges::transform(roles, roles.begin(), axisOf);
    shape.roles = std::move(roles);
}

Roles rolesToShow(const std::vector<Row>& rows, const TableShape& shape)
{
    Roles roles = shape.roles;
    if (shape.isOnGlobe
        || (headsLongitudes(shape.heading(rows, shape.column(Role::X)))
            && headsLatitudes(shape.heading(rows, shape.column(Role::Y))))) {
        std::ranges::replace(roles, Role::X, Role::Longitude);
        std::ranges::replace(roles, Role::Y, Role::Latitude);
    }
    return roles;
}

Answer answerWithRoles(const std::vector<Row>& rows, const TableShape& shape, const Roles& roles,
                       const ReadOptions& options)
{
    TableShape chosen = shape;
    setRoles(chosen, roles);
    chosen.isOnGlobe = chosen.isOnGlobe || shape.isOnGlobe;
    Answer answer{{}, {}, options};
    answer.roles = rolesToShow(rows, chosen);

    // Where the rows are wider than the header, it is in doubt which heading is over which column.
    bool isByHeading = shape.header != none
                       && std::max(roles.size(), rows[shape.firstData].cells.size())
                              <= rows[shape.header].cells.size();
    std::vector<std::pair<Role, std::string>> headings = options.table.headings;
    for (int column = 0; column < sizeOf(roles) && isByHeading; ++column) {
        const Role role = axisOf(roles[column]);
        if (role != Role::Ignore
            && (shape.column(role) != column || std::ranges::count(shape.roles, role) > 1)) {
            const std::string heading(shape.heading(rows, column));
            isByHeading = canBeNamed(rows[shape.header], heading);
            headings.emplace_back(answer.roles[column], heading);
        }
    }
    std::vector<std::string> entries;
    // An answer that named no new heading would lead to the same question again.
    if (isByHeading && headings.size() > options.table.headings.size()) {
        answer.options.table.headings = headings;
        entries = textsOf(
            headings, [](const auto& named) { return nameOf(named.first) + '=' + named.second; });
    } else {
        answer.options.table.headings.clear();
        answer.options.table.roles = answer.roles;
        entries = textsOf(answer.roles, nameOf<Role>);
    }
    answer.title = joined(entries, ", ");
    answer.option = columnsOption(entries);
    return answer;
}

} // namespace gmst
