// Who pays and who earns for one parcel, on the best tree and in the subproblem's solution.

#include "core/dual/ledger.h"
#include "ui/diagrams/axes.h"
#include "ui/diagrams/dual/dual_controls.h"
#include "ui/diagrams/dual/dual_words.h"
#include "ui/words/words.h"

namespace gmst::ui {
namespace {

struct Account {
    QString title;
    QColor colour;
    Ledger ledger;
};

/// One party's payments, with a text under "pays" and one under "earns".
struct LedgerRow {
    QString party;
    std::array<QString, 2> cells;
    std::array<int, 2> payments{none, none};
    std::array<bool, 2> isLeftOver{};
};

std::vector<LedgerRow> ledgerRows(const Ledger& ledger, const Draft& draft)
{
    const auto name = [&](int node) { return qs(draft.nodes[node].label()); };
    std::vector<LedgerRow> rows;
    for (int index = 0; index < sizeOf(ledger.payments); ++index) {
        const Payment& payment = ledger.payments[index];
        const Edge party = payment.party;
        const std::size_t side = payment.isPaid ? 0 : 1;
        if (index == 0) {
            rows.push_back({"the root", {}});
        } else if (party.from == party.to) {
            rows.push_back({"the goal", {}});
        } else if (party != ledger.payments[index - 1].party
                   || !rows.back().cells.at(side).isEmpty()) {
            rows.push_back({name(party.from) + " → " + name(party.to), {}});
        }
        rows.back().cells.at(side) = numberText(payment.price) + " at " + name(payment.node);
        rows.back().payments.at(side) = index;
        rows.back().isLeftOver.at(side) = !ledger.isCancelled(index);
    }
    return rows;
}

/// A title, the headings and the balance.
constexpr int ledgerExtraRows = 3;

/// A route too long for the box loses its cancelled rows first.
void shortenLedger(std::vector<LedgerRow>& rows, int most)
{
    if (sizeOf(rows) <= most) {
        return;
    }
    const int all = sizeOf(rows);
    for (int row = all - 1; row >= 0 && sizeOf(rows) >= most; --row) {
        if (!rows[row].isLeftOver[0] && !rows[row].isLeftOver[1]) {
            rows.erase(rows.begin() + row);
        }
    }
    rows.resize(std::min(sizeOf(rows), most - 1));
    rows.push_back({numberText(all - sizeOf(rows)) + " more", {}});
}

/// The widths of "who", "pays" and "earns". They are fixed while all fits, so that they stand still
/// as a run plays, and otherwise follow their longest texts.
std::array<double, 3> ledgerColumns(const std::vector<LedgerRow>& rows, double width, double pixels)
{
    const auto widthOf = [&](const QString& text, bool bold = false) {
        return textSize(text, pixels, bold).width();
    };
    double who = widthOf("who");
    double pays = widthOf("pays");
    double earns = widthOf("earns");
    for (const LedgerRow& row : rows) {
        who = std::max(who, widthOf(row.party + ' '));
        pays = std::max(pays, widthOf(row.cells[0], row.isLeftOver[0]));
        earns = std::max(earns, widthOf(row.cells[1], row.isLeftOver[1]));
    }
    const double party = 0.27 * width;
    const double side = (width - party - 2 * pixels) / 2;
    if (who <= party && std::max(pays, earns) <= side) {
        return {party, side, side};
    }
    const double stretch = (width - 0.8 * pixels) / (who + pays + earns);
    return {stretch * who, stretch * pays, stretch * earns};
}

void drawAccount(Drawing& drawing, const Account& account, std::vector<LedgerRow> rows,
                 const QRectF& box, double pixels, const Theme& theme)
{
    const double height = 1.55 * pixels;
    shortenLedger(rows,
                  std::max(1, static_cast<int>(box.height() / height + 0.01) - ledgerExtraRows));
    QRectF line(box.topLeft(), QSizeF(box.width(), height));
    // The payments face each other across a gap, where lines join those that cancel.
    const std::array widths = ledgerColumns(rows, box.width(), pixels);
    const double gap = box.width() - widths[0] - widths[1] - widths[2];
    const auto cell = [&](int column) {
        const std::array lefts{0.0, widths[0], box.width() - widths[2]};
        return QRectF(line.left() + lefts.at(column), line.top(), widths.at(column), height);
    };
    const auto rule = [&] {
        drawing.line(line.topLeft(), line.topRight(), {theme.muted, theme.scale});
    };
    drawing.text(line, Qt::AlignLeft, account.title, pixels, account.colour, true);
    line.translate(0, height);
    drawing.text(cell(0), Qt::AlignLeft, "who", pixels, theme.muted);
    drawing.text(cell(1), Qt::AlignRight, "pays", pixels, theme.muted);
    drawing.text(cell(2), Qt::AlignLeft, "earns", pixels, theme.muted);
    line.translate(0, height);
    rule();
    std::map<int, QPointF> ends; // By payment.
    for (const LedgerRow& row : rows) {
        drawing.text(cell(0), Qt::AlignLeft, row.party, pixels, theme.ink);
        for (int side = 0; side < 2; ++side) {
            const bool isLeft = row.isLeftOver.at(side);
            const QRectF place = cell(side + 1);
            drawing.text(place, side == 0 ? Qt::AlignRight : Qt::AlignLeft, row.cells.at(side),
                         pixels, isLeft ? theme.warning : theme.ink, isLeft);
            if (const int payment = row.payments.at(side); payment != none && !isLeft) {
                ends[payment] = {side == 0 ? place.right() + gap / 8 : place.left() - gap / 8,
                                 place.center().y()};
                if (const auto other = ends.find(account.ledger.partnerOf(payment));
                    other != ends.end()) {
                    drawing.line(ends[payment], other->second, {theme.muted, 1.3 * theme.scale});
                }
            }
        }
        line.translate(0, height);
    }
    rule();
    drawing.text(line, Qt::AlignLeft, "paid less earned", pixels, theme.ink);
    drawing.text(line, Qt::AlignRight, signedText(account.ledger.balance()), pixels, theme.ink,
                 true);
}

class LedgerDiagram : public Diagram {
public:
    void draw(const ShownRecord& input, Drawing& drawing, const QRectF& box,
              const Theme& theme) override
    {
        if (const QString why = whyNoPrices(input, 1); !why.isEmpty()) {
            drawNotice(drawing, box, why, theme);
            return;
        }
        const int parcel = input.pricesOnShow()[0].commodity;
        const QString whose = qs(input.project.draft.clusterNames[parcel]) + "’s parcel";
        std::vector<Account> accounts{
            {whose + ", Lagrangian tree", theme.accent, ledgerOfSolution(*input.solved(), parcel)}};
        if (const auto best = input.history.record(input.index).best; best->exists()) {
            accounts.push_back({whose + ", best real tree", theme.bestLine,
                                ledgerOfTree(*input.solved(), parcel, *best)});
        }
        const int count = sizeOf(accounts);
        int longest = 0;
        std::vector<std::vector<LedgerRow>> rows;
        for (const Account& account : accounts) {
            rows.push_back(ledgerRows(account.ledger, input.project.draft));
            longest = std::max(longest, sizeOf(rows.back()));
        }
        const bool isWide = box.width() > 1.6 * box.height();
        const double gap = 16 * theme.scale;
        QSizeF each = isWide ? QSizeF((box.width() + gap) / count - gap, box.height())
                             : QSizeF(box.width(), (box.height() + gap) / count - gap);
        const double fitting =
            std::min(each.width() / 22, each.height() / (1.55 * (longest + ledgerExtraRows)));
        const double pixels = std::floor(std::clamp(fitting, 11 * theme.scale, 17 * theme.scale));
        each.setWidth(std::min(each.width(), 28 * pixels));
        const QPointF shift =
            isWide ? QPointF(each.width() + gap, 0) : QPointF(0, each.height() + gap);
        const QPointF corner(box.center().x() - (each.width() + (count - 1) * shift.x()) / 2,
                             box.top());
        for (int index = 0; index < count; ++index) {
            drawAccount(drawing, accounts[index], rows[index], {corner + index * shift, each},
                        pixels, theme);
        }
    }

    QString sentence(const ShownRecord& input) const override
    {
        if (!whyNoPrices(input, 1).isEmpty()) {
            return {};
        }
        const Ledger ledger = ledgerOfSolution(*input.solved(), input.pricesOnShow()[0].commodity);
        QStringList nodes;
        for (int payment = 0; payment < sizeOf(ledger.payments); ++payment) {
            if (!ledger.isCancelled(payment)) {
                nodes.append(qs(input.project.draft.nodes[ledger.payments[payment].node].label()));
            }
        }
        nodes.removeDuplicates();
        const QString real = "On a real tree, what one pays at a node another earns there, so no "
                             "price changes its cost. In the Lagrangian tree ";
        if (nodes.isEmpty()) {
            return real + "this parcel’s route is whole too, and all its payments cancel.";
        }
        constexpr int mostNamed = 3;
        const QString where =
            nodes.size() > mostNamed ? counted(nodes.size(), "node") : nodes.join(", ");
        const QString amount = numberText(std::abs(ledger.balance()));
        return real + "this parcel’s route is broken: the payments at " + where
               + " do not cancel, and "
               + (ledger.balance() < 0 ? "take " + amount + " off" : "add " + amount + " to")
               + " the bound.";
    }

    QWidget* makeControls(const DiagramContext& context) override
    {
        return new DualControls(context, {.prices = 1});
    }

    QList<Qt::Key> keys() const override { return {Qt::Key_Up, Qt::Key_Down}; }

    void key(const DiagramContext& context, Qt::Key code, bool /*shift*/) override
    {
        const auto iteration = context.inspector.current();
        int parcel = context.manualPrices.pricesOnShow()[0].commodity;
        if (parcel == none) {
            return;
        }
        const int count = iteration->problem->instance().clusterCount();
        const int shift = code == Qt::Key_Down ? 1 : count - 1;
        parcel = (parcel + shift) % count;
        parcel = parcel == iteration->problem->root() ? (parcel + shift) % count : parcel;
        context.manualPrices.choose(tellingPrices(*iteration, parcel).front());
    }
};

} // namespace

std::unique_ptr<Diagram> makeLedgerDiagram()
{
    return std::make_unique<LedgerDiagram>();
}

} // namespace gmst::ui
