#include "core/io/recognition.h"

#include "core/io/format_list.h"
#include "core/io/reading/refused_formats.h"
#include "core/io/review.h"
#include "core/io/tables/column_kinds.h"
#include "core/io/tables/columns.h"
#include "core/io/text/text.h"

#include <QDir>

namespace gmst {
namespace {

using Formats = std::vector<const FileFormat*>;

Evidence weighEvidence(const FileFormat& format, std::string_view text, const ReadOptions& options)
{
    if (format.evidenceIn == nullptr || format.isBinary) {
        return Evidence::None;
    }
    try {
        return format.evidenceIn(text, options);
    } catch (const ParseError&) {
        return Evidence::None;
    }
}

/// Null for a table's extensions too, because people give those to anything.
const FileFormat* formatOfExtension(const std::string& extension)
{
    for (const FileFormat& format : allFileFormats()) {
        if (!format.isBinary && &format != &formatNamed("table")
            && QDir::match(format.readFrom, QString::fromStdString(extension))) {
            return &format;
        }
    }
    return nullptr;
}

std::vector<Answer> formatAnswers(const Formats& formats, ReadOptions options)
{
    std::vector<Answer> answers;
    for (const FileFormat* format : formats) {
        options.format = format->name;
        answers.push_back({format->title, "--input-format " + options.format, options});
    }
    return answers;
}

Loaded readAs(const FileFormat& format, std::string_view text, const ReadOptions& options)
{
    return atLine(0, [&] {
        Loaded loaded = format.read(text, options);
        checkDraft(loaded.project.draft);
        applyCostOptions(loaded, options);
        describeReading(loaded, format, options);
        return loaded;
    });
}

/// Reads the text in this format. If that fails, the error offers the `others` as answers.
Loaded readOrOffer(const FileFormat& format, const Formats& others, std::string_view text,
                   const ReadOptions& options)
{
    try {
        return readAs(format, text, options);
    } catch (const Question&) {
        throw;
    } catch (const ParseError& error) {
        throw Question(error.line(), error.what(), formatAnswers(others, options));
    }
}

Loaded readByEvidence(std::string_view text, const std::string& extension,
                      const ReadOptions& options)
{
    Evidence best = Evidence::Weak;
    Formats likeliest;
    Formats possible;
    for (const FileFormat& format : allFileFormats()) {
        options.monitor.stop.check();
        const Evidence evidence = weighEvidence(format, text, options);
        if (evidence > best) {
            best = evidence;
            likeliest.clear();
        }
        if (evidence == best) {
            likeliest.push_back(&format);
        }
        if (evidence != Evidence::None) {
            possible.push_back(&format);
        }
    }
    if (best != Evidence::Certain) {
        refuseKnownTextFormats(text);
    }
    const FileFormat* named = formatOfExtension(extension);
    if (named != nullptr && (best == Evidence::Weak || std::ranges::count(likeliest, named) > 0)) {
        likeliest = {named};
    }
    if (likeliest.size() == 1) {
        // What the content shows to be one thing is never offered as another because of a fault.
        const bool isShown = std::ranges::count(possible, likeliest.front()) > 0;
        return readOrOffer(*likeliest.front(), isShown ? Formats{} : possible, text, options);
    }
    if (likeliest.empty()) {
        // A table is the only format with no marks of its own. If the text is no table either, the
        // table reader's error says why.
        const FileFormat& table = formatNamed("table");
        readAs(table, text, options);
        throw Question(0, "nothing in the file shows its format", formatAnswers({&table}, options));
    }
    throw Question(0, "the file could be " + alternatives(textsOf(likeliest, &FileFormat::phrase)),
                   formatAnswers(likeliest, options));
}

bool hasSoundClusters(const Draft& draft)
{
    return draft.clusterNames.empty() || (draft.unclusteredCount() == 0 && !nearlyAllAlone(draft));
}

/// Empty if the reading meets none.
std::string faultOf(std::string_view text, const std::string& extension, const Answer& answer)
{
    try {
        readRecognised(text, extension, answer.options);
    } catch (const Question& next) {
        return next.fault();
    } catch (const ParseError& error) {
        return "line " + std::to_string(error.line()) + ": " + error.what();
    }
    return {};
}

} // namespace

Loaded readRecognised(std::string_view text, const std::string& extension,
                      const ReadOptions& options)
{
    try {
        return options.format.empty() ? readByEvidence(text, extension, options)
                                      : readAs(formatNamed(options.format), text, options);
    } catch (Question& question) {
        std::vector<Answer> sound;
        for (const Answer& answer : question.answers()) {
            std::ranges::move(triedAnswer(text, extension, answer), std::back_inserter(sound));
        }
        if (sound.empty() && dynamic_cast<AmbiguousTable*>(&question) == nullptr) {
            throw ParseError(question.line(), question.what());
        }
        if (sound.empty() && !question.answers().empty()) {
            question.setFault(faultOf(text, extension, question.answers().front()));
        }
        question.setAnswers(sound);
        throw;
    }
}

std::vector<Answer> triedAnswer(std::string_view text, const std::string& extension, Answer answer)
{
    try {
        Draft draft = readRecognised(text, extension, answer.options).project.draft;
        const bool keepsClusters = !answer.options.clustering;
        if (draft.nodes.size() < 2 || (keepsClusters && !hasSoundClusters(draft))) {
            return {};
        }
        answer.lacksClusters = keepsClusters && draft.clusterNames.empty();
        answer.options.monitor = {}; // The answer is used after this reading's monitor has gone.
        answer.draft = std::make_shared<const Draft>(std::move(draft));
        return {answer};
    } catch (const Question& next) {
        std::vector<Answer> answers = next.answers();
        for (Answer& further : answers) {
            // A second answer about the columns repeats the first.
            if (!answer.roles.empty() && !further.roles.empty()) {
                continue;
            }
            further.roles = further.roles.empty() ? answer.roles : further.roles;
            further.title = answer.title + ": " + further.title;
            further.option = answer.option + ' ' + further.option;
        }
        return answers;
    } catch (const ParseError&) {
        return {};
    }
}

} // namespace gmst
