#include "core/experiment/journal.h"

#include "core/io/text/json.h"
#include "core/io/text/json_writing.h"

#include <QFileInfo>

namespace gmst {
namespace {

constexpr std::array<std::pair<const char*, double Measurement::*>, 5> realFields{
    {{"opt", &Measurement::optimum},
     {"z_ub", &Measurement::upperBound},
     {"lb", &Measurement::lowerBound},
     {"gap", &Measurement::gap},
     {"seconds", &Measurement::seconds}}};

Measurement measurementFrom(const JsonValue& json)
{
    Measurement row{json["method"].choice<Method>(), static_cast<int>(json["nodes"].integer()),
                    static_cast<int>(json["clusters"].integer())};
    for (const auto& [name, field] : realFields) {
        row.*field = json[name].isNull() ? infinity : json[name].number();
    }
    row.iterations = json["iterations"].integer();
    row.note = json["note"].text();
    row.status = json["status"].choice<Status>();
    return row;
}

Json measurementJson(const Measurement& row)
{
    Json json = {
        {"method", nameOf(row.method)}, {"nodes", row.nodes}, {"clusters", row.clusters},
        {"iterations", row.iterations}, {"note", row.note},   {"status", nameOf(row.status)}};
    for (const auto& [name, field] : realFields) {
        json[name] = row.*field;
    }
    return json;
}

/// The first of PATH, PATH2, PATH3 and so on that is free, or starts with this line.
QString ownPath(const QString& path, const QByteArray& heading)
{
    for (int number = 1;; ++number) {
        QFile file(number == 1 ? path : path + QString::number(number));
        const QFileInfo found(file);
        if ((!found.exists() && !found.isSymLink())
            || (found.isFile() && file.open(QIODevice::ReadOnly)
                && file.read(heading.size()) == heading)) {
            return file.fileName();
        }
    }
}

} // namespace

Journal::Journal(const Plan& plan, const QString& path)
{
    const std::string heading = jsonLine({{"experiment", plan.provenance()}});
    file_.setFileName(ownPath(path, QByteArray::fromStdString(heading)));
    std::map<std::string, int> trialOf;
    for (const Trial& trial : plan.trials) {
        trialOf[plan.keyOf(trial)] = sizeOf(keys_);
        keys_.push_back(plan.keyOf(trial));
    }
    if (!file_.open(QIODevice::ReadWrite)) {
        throw Error(
            (file_.fileName() + ": cannot be written: " + file_.errorString()).toStdString());
    }
    if (file_.readLine().isEmpty()) {
        append(heading);
    }
    while (!file_.atEnd()) {
        const std::string line = file_.readLine().toStdString();
        try {
            const JsonValue json = JsonValue::parse(line);
            std::vector<Measurement> rows;
            std::ranges::transform(json["rows"].items(), std::back_inserter(rows), measurementFrom);
            // A trial that failed is tried again: its cause may have been mended.
            if (const auto trial = trialOf.find(json["trial"].text());
                trial != trialOf.end() && !rows.empty() && rows.front().nodes > 0) {
                known_[trial->second] = rows;
            }
        } catch (const ParseError&) {
            continue; // Cut short by a kill, so its trial runs again.
        }
    }
    append({}); // Ends a last line that a kill may have cut short.
}

void Journal::add(int trial, const std::vector<Measurement>& rows)
{
    append(jsonLine({{"trial", keys_[trial]}, {"rows", jsonList(rows, measurementJson)}}));
}

void Journal::append(const std::string& line)
{
    if (file_.write(QByteArray::fromStdString(line + '\n')) < 0 || !file_.flush()) {
        throw Error(
            (file_.fileName() + ": cannot be written: " + file_.errorString()).toStdString());
    }
}

} // namespace gmst
