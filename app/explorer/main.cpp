#include "app/explorer/export_command.h"
#include "app/explorer/teaching_command.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/prompts.h"
#include "ui/window/application.h"
#include "ui/window/main_window.h"

namespace {

/// For exports: no display is needed, and no screen's scaling may reach the figure.
void doWithoutScreen()
{
    // Qt would warn that there is no desktop session, and of screens that we do not use.
    qputenv("QT_LOGGING_RULES",
            "default.warning=false;qt.qpa.screen.warning=false;qt.qpa.window.warning=false");
    for (const char* name :
         {"QT_SCALE_FACTOR", "QT_SCREEN_SCALE_FACTORS", "QT_FONT_DPI", "QT_QPA_PLATFORMTHEME"}) {
        qunsetenv(name);
    }
#ifdef Q_OS_WIN
    // The offscreen platform finds no fonts here, and the usual one needs no display.
    qunsetenv("QT_QPA_PLATFORM");
    qputenv("QT_FONT_DPI", "96");
#else
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
}

void applyOptions(gmst::ui::MainWindow& window, const gmst::cli::SettingOptions& settings,
                  const gmst::cli::DemandOptions& demands)
{
    using namespace gmst;
    ui::Document& document = window.workspace().document;
    if (const Settings wanted = settings.appliedTo(document.settings());
        wanted != document.settings()) {
        document.setSettings(wanted);
        window.workspace().showBestTree();
    }
    try {
        const Draft demanding = demands.appliedTo(document.draft());
        document.edit("Require and Forbid", [&](Draft& draft) { draft = demanding; });
    } catch (const CLI::Error& error) {
        ui::showError(&window, "No node was required or forbidden.",
                      QString::fromUtf8(error.what()) + '.');
    }
}

} // namespace

// NOLINTNEXTLINE(bugprone-exception-escape): only a misbuilt option throws here
int main(int argc, char** argv)
{
    using namespace gmst;
    CLI::App program(
        "Shows a Lagrangian solver at work on the Generalized Minimum Spanning Tree problem.",
        "gmst-explorer");
    std::string file;
    ReadOptions read;
    cli::SettingOptions settings;
    cli::DemandOptions demands;
    cli::ExportCommand exporting;
    cli::TeachingCommand teaching;
    CLI::Option* fileOption = program.add_option(
        "FILE", file, "An instance, a .lesson or lesson:NAME; without one, a sample opens");
    exporting.addTo(program, fileOption);
    teaching.addTo(program);
    settings.addTo(program);
    demands.addTo(program);
    cli::addReadOptions(program, read);

    int exitCode = 0;
    program.callback([&] {
        if (exporting.isAskedFor() || teaching.isAskedFor(file)) {
            doWithoutScreen();
        }
#ifdef Q_OS_WIN
        // With FreeType, text takes the same room as on Linux.
        if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM")) {
            qputenv("QT_QPA_PLATFORM", "windows:fontengine=freetype");
        }
#endif
        int ownArguments = 1;
        const ui::Application application(ownArguments, argv);
        QApplication::setOrganizationName("gmst-explorer");
        QApplication::setApplicationName("gmst-explorer");
        QApplication::setApplicationVersion(GMST_VERSION);
        QApplication::setDesktopFileName("gmst-explorer");
        if (teaching.isAskedFor(file)) {
            teaching.run(file);
            return;
        }
        if (exporting.isAskedFor()) {
            exporting.run(file, read, settings, demands);
            return;
        }
        QApplication::setWindowIcon(ui::programIcon());
        ui::MainWindow window;
        window.show();
        QTimer::singleShot(0, &window, [&] {
            window.files().offerRecovery();
            window.lessonCommands().offerRecovery();
            if (!file.empty()
                && window.open(ui::lessonPathOf(QString::fromStdString(file)), read)) {
                applyOptions(window, settings, demands);
            }
        });
        exitCode = QApplication::exec();
    });
    return cli::parseAndRun(program, argc, argv).value_or(exitCode);
}
