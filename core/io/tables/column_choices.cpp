#include "core/io/tables/column_choices.h"

#include "core/io/tables/cutter.h"
#include "core/io/text/text.h"
#include "core/model/numbers.h"

#include <QStringList>

namespace gmst {
namespace {

void checkNoRivals(const Roles& roles)
{
    for (auto one = roles.begin(); one != roles.end(); ++one) {
        for (auto other = roles.begin(); other != one; ++other) {
            if (areRivals(*one, *other)) {
                throw Error(*one == *other ? "only one column can be " + nameOf(*one)
                                           : "a position is either x and y, or latitude and "
                                             "longitude, or in one column");
            }
        }
    }
}

/// Those that are headed exactly so, or else but for case, or else as the last key of a path.
std::vector<int> columnsHeaded(const Row& header, std::string_view heading)
{
    const auto composed = [](std::string_view text) {
        return QString::fromUtf8(trimmed(text)).normalized(QString::NormalizationForm_C);
    };
    const QString wanted = composed(heading);
    std::array<std::vector<int>, 3> found;
    for (int column = 0; column < header.width(); ++column) {
        const QString own = composed(header.text(column));
        if (own.compare(wanted, Qt::CaseInsensitive) == 0) {
            found.at(own == wanted ? 0 : 1).push_back(column);
        } else if (own.endsWith('.' + wanted) && !parseNumber(heading)) {
            found[2].push_back(column);
        }
    }
    return found[0].empty() ? (found[1].empty() ? found[2] : found[1]) : found[0];
}

} // namespace

void parseColumns(std::string_view list, TableChoices& choices)
{
    const bool isByHeading = list.find('=') != std::string_view::npos;
    Roles roles;
    choices.headings.clear();
    for (const QString& part : QString::fromUtf8(list).split(',')) {
        const std::string entry = part.toStdString();
        const std::size_t sign = entry.find('=');
        if (isByHeading && sign == std::string::npos && !choices.headings.empty()) {
            choices.headings.back().second += ',' + entry; // The comma is part of the heading.
            continue;
        }
        const std::string word(trimmed(std::string_view(entry).substr(0, sign)));
        const auto role = fromName<Role>(word);
        if (!role) {
            throw Error(quote(word) + " is not " + alternatives(allNames<Role>()));
        }
        if (isByHeading && sign == std::string::npos) {
            throw Error("name every column by its heading, like cluster=state, or none");
        }
        roles.push_back(*role);
        if (isByHeading) {
            choices.headings.emplace_back(*role, entry.substr(sign + 1));
        }
    }
    isByHeading ? checkNoRivals(roles) : checkRoles(roles);
    choices.roles = isByHeading ? Roles{} : roles;
}

bool isAxis(Role role)
{
    return role == Role::X || role == Role::Y || role == Role::Latitude || role == Role::Longitude
           || role == Role::Position;
}

bool areRivals(Role one, Role other)
{
    const auto isFlat = [](Role role) { return role == Role::X || role == Role::Y; };
    const bool mixesAxes =
        isAxis(one) && isAxis(other)
        && (isFlat(one) != isFlat(other) || one == Role::Position || other == Role::Position);
    return mixesAxes || (one == other && one != Role::Ignore);
}

bool hasAxes(const Roles& roles)
{
    return std::ranges::count(roles, Role::Position) > 0
           || std::ranges::count_if(roles, isAxis) >= 2;
}

void checkRoles(const Roles& roles)
{
    Roles others = roles;
    std::erase(others, Role::Cluster);
    std::erase(others, Role::Ignore);
    checkNoRivals(others);
    if (!hasAxes(roles)) {
        throw Error("one column must be x and one y, or one the latitude and one the longitude");
    }
}

bool namesAxes(const TableChoices& choices)
{
    return !choices.roles.empty() || std::ranges::any_of(choices.headings, [](const auto& named) {
        return isAxis(named.first);
    });
}

std::vector<int> columnsCalled(const Row& header, const std::string& name)
{
    if (std::vector<int> headed = columnsHeaded(header, name); !headed.empty()) {
        return headed;
    }
    if (const auto number = parseUnsigned(trimmed(name)); number >= 1 && number <= widestPointRow) {
        return {static_cast<int>(*number) - 1};
    }
    std::vector<int> columns;
    const auto parts = splitWords(name, "+");
    for (const std::string_view part : parts.size() > 1 ? parts : decltype(parts){}) {
        const std::vector<int> own = columnsCalled(header, std::string(part));
        if (own.size() != 1) {
            return {};
        }
        columns.push_back(own.front());
    }
    return columns;
}

void applyChoices(const TableChoices& choices, TableShape& shape)
{
    if (!choices.roles.empty()) {
        checkRoles(choices.roles);
        shape.roles = choices.roles;
        shape.roles.resize(std::max(choices.roles.size(), shape.columns.size()), Role::Ignore);
        std::ranges::copy(indicesBelow(shape.width()),
                          std::inserter(shape.chosen, shape.chosen.end()));
        return;
    }
    const Row& header = shape.header;
    for (const auto& [role, name] : choices.headings) {
        const std::vector<int> columns = columnsCalled(header, name);
        if (columns.empty() || std::ranges::max(columns) >= shape.width()) {
            const auto names = textsOf(indicesBelow(shape.width()),
                                       [&](int column) { return header.nameOfColumn(column); });
            throw ParseError(header.line, "no column is headed " + quote(name)
                                              + "; the headings are " + joined(names, ", "));
        }
        const bool mayBeSeveral =
            role == Role::Ignore || (role == Role::Cluster && name.find('+') != std::string::npos);
        std::ranges::replace_if(shape.roles, std::bind_front(areRivals, role), Role::Ignore);
        for (const int column : columns) {
            if (!shape.chosen.insert(column).second || (columns.size() > 1 && !mayBeSeveral)) {
                throw ParseError(
                    header.line,
                    "the heading " + quote(name)
                        + " does not give one column one role; give the columns' numbers");
            }
            shape.roles[column] = role;
        }
    }
}

Remedy choosing(const Row& header, const ColumnChoice& choice)
{
    std::vector<std::pair<Role, std::string>> entries;
    for (const auto& [role, column] : choice) {
        const std::string heading(header.text(column));
        const bool isSafe = !heading.empty()
                            && heading.find_first_of("\"$`\\!%=,\n") == std::string::npos
                            && heading.find("  ") == std::string::npos
                            && columnsHeaded(header, heading).size() == 1;
        entries.emplace_back(role, isSafe ? heading : std::to_string(column + 1));
    }
    return [entries](ReadOptions& options) {
        for (const auto& entry : entries) {
            std::erase_if(options.table.headings, [&](const auto& old) {
                return areRivals(old.first, entry.first) || old.second == entry.second;
            });
            options.table.headings.push_back(entry);
        }
    };
}

} // namespace gmst
