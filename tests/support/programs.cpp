#include "tests/support/programs.h"

#include "core/io/text/disk.h"
#include "core/model/basics.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace gmst::test {

QJsonObject Finished::json() const
{
    return QJsonDocument::fromJson(output.toUtf8()).object();
}

QString ourProgram(const QString& name)
{
    return QFileInfo(GMST_PROGRAM_DIR).absoluteFilePath() + '/' + name;
}

bool isInstalled(const QString& program)
{
    return !QStandardPaths::findExecutable(program).isEmpty();
}

Finished runProgram(const QString& program, const QStringList& arguments, const QString& folder)
{
    QProcess process;
    process.setWorkingDirectory(folder);
    process.setStandardInputFile(QProcess::nullDevice());
    process.start(program, arguments);
    const bool ended = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
#ifdef Q_OS_WIN
    process.setTextModeEnabled(true); // Lines end in a carriage return there.
#endif
    return {ended ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

Finished runGmst(const QStringList& arguments)
{
    return runProgram(ourProgram("gmst"), arguments);
}

CbcAnswer solveWithCbc(const std::string& model, bool relaxationOnly, int seconds)
{
    const QTemporaryDir folder;
    writeAtomically(folder.filePath("model.lp"), model);
    QProcess process;
    process.setWorkingDirectory(folder.path());
    process.setStandardOutputFile(QProcess::nullDevice());
    process.start(
        "cbc", {"model.lp", relaxationOnly ? "initialSolve" : "solve", "solution", "answer.txt"});
    if (!process.waitForFinished(1000 * seconds)) {
        process.kill();
        process.waitForFinished();
        return {};
    }
    // The first line is like "Optimal - objective value 132.00000000".
    const QString verdict =
        QString::fromUtf8(readBytes(folder.filePath("answer.txt"))).section('\n', 0, 0);
    if (verdict.contains("infeasible", Qt::CaseInsensitive)) {
        return {infinity, true};
    }
    return {verdict.section(' ', -1).toDouble(), verdict.startsWith("Optimal")};
}

} // namespace gmst::test
