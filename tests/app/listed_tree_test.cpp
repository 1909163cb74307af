#include "core/io/text/disk.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

#include <QTemporaryDir>

using namespace gmst;
using namespace gmst::test;

/// `gmst verify` on what another program found. The ids are 1 and 2 in A, 3 and 4 in B, 5 and 6 in
/// C.
class ListedTreeTest : public QObject {
    Q_OBJECT

    Finished verify(const std::string& list, const QStringList& options = {})
    {
        writeAtomically(folder_.filePath("nodes.txt"), list);
        return runGmst(QStringList{"verify", sourcePath("samples/three-clusters.gmst"),
                                   folder_.filePath("nodes.txt")}
                       + options);
    }

    QTemporaryDir folder_;

private slots:
    void nodesAndEdgesAreValuedHoweverTheyAreWritten()
    {
        for (const char* list :
             {"1 4 5", "5\r\n1\r\n4\r\n", "[1, 4, 5]", "\xEF\xBB\xBFnode\n1.0e+00\n4\n5 # last\n",
              "1 4\n5", "1 4\n4 5\n", "from,to\n4,1\n5,4", "[(1, 4), (4, 5)]", "1-4 4-5"}) {
            QCOMPARE(verify(list).output,
                     "valid: a tree of value 116\nverdict: bound not checked\n");
        }
        VERIFY_CONTAINS(verify("1 4\n1 5").output,
                        "value 192\nother edges join the same nodes for 116\n");
        const QString proof = folder_.filePath("p.proof");
        runGmst({"solve", sourcePath("samples/three-clusters.gmst"), "--proof", proof});
        VERIFY_CONTAINS(verify("1 4 5", {"--proof", proof}).output, "verdict: optimal");
        VERIFY_CONTAINS(verify("1 3 5", {"--proof", proof}).output, "verdict: gap 4");
    }

    void whatIsWrongIsNamed()
    {
        for (const auto& [list, cause] :
             {std::pair("1\n4", "nodes.txt: no node is chosen in cluster C"),
              {"1\n2\n4\n5", "line 2: nodes 1 and 2 are both in cluster A"},
              {"1\n4\n4", "line 3: node 4 is listed twice"},
              {"0 3 4", "line 1: the instance has no node 0; its ids count from 1"},
              {"1\n4.5\n5", "line 2: \"4.5\" is not a node's id"},
              {"1 4\n3 5", "line 2: nodes 4 and 3 are both in cluster B"},
              {"1 4\n4 5\n5 1", "line 3: the edge 5-1 closes a cycle"}}) {
            const Finished run = verify(list);
            QCOMPARE(run.exitCode, 1);
            VERIFY_CONTAINS(run.errors, cause);
        }
        VERIFY_CONTAINS(verify("1 4 5", {"--forbid", "4"}).errors, "node 4 is forbidden");
    }
};

QTEST_GUILESS_MAIN(ListedTreeTest)
#include "listed_tree_test.moc"
