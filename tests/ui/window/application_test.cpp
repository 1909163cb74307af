#include "tests/support/window_fixture.h"
#include "ui/window/application.h"

#include <QStatusBar>

using namespace gmst;
using namespace gmst::test;
using namespace gmst::ui;

namespace {

class Greedy : public QObject {
    bool event(QEvent* /*event*/) override { throw std::bad_alloc(); }
};

} // namespace

class ApplicationTest : public WindowFixture {
    Q_OBJECT

private slots:
    void unsavedWorkOutlivesALackOfMemory()
    {
        show(generate({Family::Unstructured, 60, 10}));
        document().edit("Rename", [](Draft& edited) { edited.nodes[0].name = "mine"; });
        QVERIFY(waitFor([&] { return run().isCurrent() && run().history().size() > 0; }));
        Greedy greedy;
        QCoreApplication::postEvent(&greedy, new QEvent(QEvent::User));
        QVERIFY(settle());
        VERIFY_CONTAINS(window().statusBar()->currentMessage(), "not enough memory");
        QVERIFY(run().outcome().result.tree.exists() && document().isModified());

        expectFileDialog(pathOf("kept"));
        key(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(loadProject(pathOf("kept.gmst")).project.draft.nodes[0].name, "mine");
    }
};

int main(int argc, char** argv)
{
    const Application application(argc, argv);
    ApplicationTest test;
    return QTest::qExec(&test, argc, argv);
}

#include "application_test.moc"
