#pragma once

#include <QJsonObject>
#include <QStringList>

/// Skips the test where that program is absent.
#define REQUIRE_PROGRAM(name)                                                                      \
    if (!gmst::test::isInstalled(name)) {                                                          \
        QSKIP(name " is absent");                                                                  \
    }

// Running our programs and other people's.
namespace gmst::test {

struct Finished {
    int exitCode = -1; ///< Stays so after a crash.
    QString output;
    QString errors;

    QJsonObject json() const;
};

/// The path of one of our programs.
QString ourProgram(const QString& name);
bool isInstalled(const QString& program);

Finished runProgram(const QString& program, const QStringList& arguments,
                    const QString& folder = {});
Finished runGmst(const QStringList& arguments);

struct CbcAnswer {
    double value = 0; ///< `infinity` if there is no solution.
    bool finished = false;
};

/// Solves a model in LP format with the cbc program.
CbcAnswer solveWithCbc(const std::string& model, bool relaxationOnly = false, int seconds = 600);

} // namespace gmst::test
