#pragma once

#include "core/io/encoding.h"
#include "core/io/formats.h"
#include "core/io/result_json.h"
#include "core/model/generators.h"
#include "core/solver/solve.h"

// What the fuzzers and the mutation test do with any bytes. An Error is a proper answer; a crash,
// a hang or another exception is a fault.
namespace gmst::test {

/// Returns whether the bytes were accepted. `extension` is that of an instance, or "json" for a
/// result.
inline bool feedReader(const QByteArray& bytes, const QString& extension)
{
    Project project;
    try {
        if (extension == "json") {
            static const Instance instance(generate({Family::Structured, 3, 2}));
            verifyResult(instance, decodeText(bytes).text());
            return true;
        }
        project = readProject(bytes, "input." + extension).project;
        if (project.draft.nodes.size() > 30) {
            return true;
        }
        Settings brief;
        brief.maxIterations = 12;
        solve(makeInstance(project.draft), brief);
    } catch (const Error&) {
        return false;
    }
    // Whatever can be read can be saved, and opens again.
    const Project back =
        readProject(QByteArray::fromStdString(formatProject(project, "copy.gmst").text),
                    "copy.gmst")
            .project;
    if (back.draft.nodes.size() != project.draft.nodes.size()
        || back.settings != project.settings) {
        throw std::logic_error("a saved copy differs");
    }
    return true;
}

} // namespace gmst::test
