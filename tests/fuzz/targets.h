#pragma once

#include "core/io/formats.h"
#include "core/io/results/results.h"
#include "core/io/text/encoding.h"
#include "core/model/generators.h"
#include "core/solver/solve.h"
#include "tests/support/archives.h"
#include "tests/support/proofs.h"

// What the fuzzers and the mutation test do with any bytes. An Error is a proper answer; a crash,
// a hang or another exception is a fault.
namespace gmst::test {

/// Checksums keep changed bytes from ever reaching a workbook's XML, so "sheet" is packed here.
inline Loaded readFuzzed(const QByteArray& bytes, const QString& kind)
{
    if (kind == "sheet") {
        return readProject(
            workbookOf({{"S", bytes}}, "<si><t>x</t></si><si><t>y</t></si><si><t>cluster</t></si>"),
            "input.xlsx");
    }
    ReadOptions options;
    if (kind == "matrix" || kind == "gtsp-text" || kind == "pairs" || kind == "records") {
        options.format = kind.toStdString(); // They have no extension to be known by.
    }
    return readProject(bytes, "input." + kind, options);
}

/// Against the instance of tests/data/branches.proof.
inline void checkFuzzedProof(const QByteArray& bytes)
{
    static const InstancePtr instance =
        makeInstance(generate({Family::Unstructured, 6, 3, 100, 3}));
    static const double optimum = solve(instance, {}).tree.value;
    if (provenBy(*instance, {bytes.constData(), static_cast<std::size_t>(bytes.size())})
        > optimum) {
        throw std::logic_error("a false bound is accepted");
    }
}

/// Returns whether the bytes were accepted. `extension` is that of an instance, another kind that
/// `readFuzzed` knows, "json" for a result, or "proof".
inline bool feedReader(const QByteArray& bytes, const QString& extension)
{
    Project project;
    try {
        if (extension == "json") {
            static const Instance instance(generate({Family::Structured, 3, 2}));
            verifyResult(instance, decodeText(bytes).toStdString());
            return true;
        }
        if (extension == "proof") {
            checkFuzzedProof(bytes);
            return true;
        }
        project = readFuzzed(bytes, extension).project;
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
