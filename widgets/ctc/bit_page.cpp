#include "widgets/ctc/bit_page.h"

#include "protocols/core/error.h"
#include "protocols/eis/station/element_table.h"
#include "widgets/common/buttons.h"
#include "widgets/common/card.h"
#include "widgets/common/csv_saving.h"
#include "widgets/common/figures.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/inputs.h"
#include "widgets/common/lamp.h"
#include "widgets/common/moments.h"
#include "widgets/common/row_table.h"
#include "widgets/common/stale_overlay.h"
#include "widgets/common/table_preview_dialog.h"
#include "widgets/ctc/bit_names_dialog.h"
#include "widgets/ctc/ctc_text.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QPushButton>

namespace fieldwatch::ctc {

namespace {

constexpr std::size_t firstBitColumn = 2;

RowId rowIdOf(eis::ElementId id)
{
    return RowId(id.kind) << 16 | id.number;
}

QString bitCaption(const eis::BitRow& row, std::size_t position)
{
    return row.bits[position].name.isEmpty() ? QString() : row.caption(position);
}

std::vector<Column> bitColumns(const eis::BitTable& bits)
{
    std::vector<Column> columns{{CtcText::tr("Element")}, {CtcText::tr("Byte"), "0x00", Qt::AlignLeft, true}};
    for (std::size_t position = 0; position < eis::bitsPerElement; ++position) {
        QString longest;
        for (const eis::Kind kind : eis::namedKinds) {
            if (const QString name = bitCaption(bits.row(kind), position); name.size() > longest.size())
                longest = name;
        }
        columns.push_back({CtcText::tr("Bit %1").arg(position), longest + "MM"});
    }
    columns.insert(columns.end(), {{CtcText::tr("Changed"), "00:00:00"}, {CtcText::tr("Ticked"), "00/00"}});
    return columns;
}

Tone bitTone(const StationView& view, eis::ElementId id, std::size_t position)
{
    if (!view.shown(id))
        return Tone::Unknown;
    return eis::bitIsOn(view.monitor->image().find(id)->byte, position) ? Tone::Info : Tone::Neutral;
}

std::pair<std::size_t, std::size_t> tickedOfAll(const eis::Checklist& checklist, eis::ElementId id,
                                                const eis::StationMonitor& monitor)
{
    const std::vector<eis::Check> checks = checklist.checksOf(id, monitor);
    return {std::size_t(std::ranges::count_if(
                checks, [&](const eis::Check& check) { return checklist.isTicked(check); })),
            checks.size()};
}

Cell bitCell(const StationView& view, const eis::Checklist& checklist, eis::ElementId id, std::size_t column)
{
    const eis::Indication* indication = view.monitor->image().find(id);
    if (column == 0) {
        const bool unlisted =
            !view.station().elements.empty() && !view.station().find(id) && id != eis::modeElement;
        const QString title = view.station().titleOf(id);
        return {.text = unlisted ? CtcText::tr("%1 (not listed)").arg(title) : title,
                .tone = unlisted ? Tone::Warning : Tone::Neutral,
                .bold = true,
                .toolTip = view.details(id)};
    }
    if (column == 1)
        return {indication ? toHexNumber(indication->byte, 2) : dash(),
                view.shown(id) ? Tone::Neutral : Tone::Unknown};
    if (const std::size_t position = column - firstBitColumn; position < eis::bitsPerElement) {
        const QString name = bitCaption(view.monitor->profile()->bits.row(id.kind), position);
        const Tone tone = bitTone(view, id, position);
        const bool matters = !name.isEmpty() || id.kind == eis::Kind::Byte ||
                             (indication && eis::bitIsOn(indication->seenOn, position));
        return matters ? Cell{name, tone, true, tone == Tone::Info} : Cell{};
    }
    if (column == firstBitColumn + eis::bitsPerElement)
        return {indication && indication->changedAt ? toClockText(*indication->changedAt) : dash()};
    const auto [ticked, all] = tickedOfAll(checklist, id, *view.monitor);
    return {QString("%1/%2").arg(ticked).arg(all), ticked == all && all > 0 ? Tone::Good : Tone::Unknown};
}

} // namespace

BitPage::BitPage(const PanelContext& context, const eis::BitTable& bits, QWidget* parent)
    : StationPage(parent), m_fileName(fileNameFor(context.setup, "checklist", "checklist.csv")),
      m_saves(!context.isViewOnly()), m_table(new RowTable(bitColumns(bits))),
      m_filter(makeSearchField("filter", tr("Find an element"))), m_problem(makeNote({}, Tone::Warning)),
      m_tickReported(new QPushButton(tr("Tick what was reported"))),
      m_showFrame(new QPushButton(tr("Show frame"))), m_hatching(new StaleOverlay(m_table))
{
    setObjectName("bits");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_problem);
    layout->addWidget(m_tableCard = makeTableCard(!context.isViewOnly()), 1);
    layout->addWidget(m_detail = makeDetailCard());
    m_problem->hide();
    loadChecklist(context.setup.settings);
}

Card* BitPage::makeTableCard(bool editable)
{
    auto* card = new Card(tr("Elements"));
    m_table->setObjectName("elements");
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    card->header()->addWidget(m_filter);
    const auto addButton = [&](const QString& name, const QString& icon, const QString& text,
                               const std::function<void()>& action) {
        QPushButton* button = makeButton(name, text, icon);
        connect(button, &QPushButton::clicked, this, action);
        card->header()->addWidget(button);
    };
    if (editable) {
        addButton("open-list", "folder", tr("Element list…"), [this] {
            const QString title = tr("Open an element list");
            const auto file = askForFile(this, title, tr("Tables (*.csv *.tsv *.txt)"));
            if (!file)
                return;
            askToImport(this, title, *file, eis::elementTable(), [this](const Attachment& table) {
                Settings changes;
                changes.attach("elements", {table});
                emit settingsChangeRequested(changes);
            });
        });
        addButton("bit-names", "settings", tr("Bit names…"), [this] { editNames(); });
    }
    addButton("export-checklist", "export", tr("Export checklist…"), [this] {
        saveCsvAs(this, tr("Export the checklist"), m_fileName, m_checklist.toCsv(*m_view.monitor));
    });
    card->body()->addWidget(m_table);
    connect(m_filter, &QLineEdit::textChanged, this, &BitPage::showRows);
    connect(m_table, &RowTable::selectedIdsChanged, this, &BitPage::showDetail);
    connect(m_table, &RowTable::idActivated, m_showFrame, &QPushButton::click);
    return card;
}

Card* BitPage::makeDetailCard()
{
    auto* card = new Card(tr("Select an element to tick off its bits"));
    m_tickReported->setObjectName("tick-reported");
    m_tickReported->setToolTip(
        tr("Ticks each level of this element's bits that the interlocking has reported."));
    card->header()->addWidget(m_tickReported);
    card->header()->addWidget(m_showFrame);
    connect(m_tickReported, &QPushButton::clicked, this, &BitPage::tickReported);
    connect(m_showFrame, &QPushButton::clicked, this,
            [this] { emit frameRequested(m_view.frameOf(selected().value_or(eis::ElementId()))); });
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(em(this) / 8);
    for (std::size_t position = 0; position < m_tiles.size(); ++position) {
        BitTile& tile = m_tiles[position] = {new Lamp, new ElidedLabel({}, TextStyle::Caption),
                                             new QCheckBox(tr("On")), new QCheckBox(tr("Off"))};
        tile.lamp->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        tile.changed->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        auto* ticks = new QHBoxLayout;
        ticks->setSpacing(em(this) / 2);
        for (const bool level : {true, false}) {
            QCheckBox* box = level ? tile.on : tile.off;
            box->setObjectName((level ? "on-" : "off-") + QString::number(position));
            connect(box, &QCheckBox::clicked, this,
                    [this, position, level](bool ticked) { tick(position, level, ticked); });
            ticks->addWidget(box);
        }
        ticks->addStretch();
        grid->addWidget(tile.lamp, 0, int(position));
        grid->addWidget(tile.changed, 1, int(position));
        grid->addLayout(ticks, 2, int(position));
        grid->setColumnStretch(int(position), 1);
    }
    card->body()->addLayout(grid);
    return card;
}

void BitPage::loadChecklist(const Settings& settings)
{
    try {
        if (const auto file = settings.file("checklist"))
            m_checklist = eis::Checklist::read(*file);
    } catch (const Error& error) {
        m_saves = false;
        m_problem->setText(tr("%1 The file is left as it is, so export any new ticks.").arg(error.message()));
        m_problem->show();
    }
}

void BitPage::revertTo(const Settings& settings)
{
    // Ticks that cannot be saved are kept for exporting.
    if (!m_saves)
        return;
    m_checklist = {};
    loadChecklist(settings);
    showRows();
}

void BitPage::present(const StationView& view)
{
    const bool same = view.looksLike(m_view);
    m_view = view;
    if (!same)
        showRows();
}

void BitPage::showRows()
{
    if (!m_view.monitor)
        return;
    const QString wanted = m_filter->text().trimmed();
    std::vector<eis::ElementId> ids;
    std::vector<RowId> rows;
    std::size_t ticked = 0;
    std::size_t all = 0;
    for (const eis::ElementId id : eis::knownElements(*m_view.monitor)) {
        const auto progress = tickedOfAll(m_checklist, id, *m_view.monitor);
        ticked += progress.first;
        all += progress.second;
        if (wanted.isEmpty() ||
            (m_view.station().titleOf(id) + '\n' + keyOf(id)).contains(wanted, Qt::CaseInsensitive)) {
            ids.push_back(id);
            rows.push_back(rowIdOf(id));
        }
    }
    m_tableCard->setTitle(tr("Elements: %1 of %2 checks ticked").arg(ticked).arg(all));
    m_table->setEmptyText(wanted.isEmpty() ? tr("Elements appear as the interlocking reports them.")
                                           : tr("No element has that name."));
    m_hatching->setVisible(m_view.stale && !rows.empty());
    m_table->setRows(rows,
                     [view = m_view, checklist = m_checklist, ids](std::size_t row, std::size_t column) {
                         return bitCell(view, checklist, ids[row], column);
                     });
    if (!selected() && !rows.empty())
        m_table->selectId(rows.front());
    showDetail();
}

std::optional<eis::ElementId> BitPage::selected() const
{
    const std::vector<RowId> rows = m_table->selectedIds();
    return rows.empty() ? std::nullopt
                        : std::optional(eis::ElementId{eis::Kind(rows.front() >> 16),
                                                       eis::ElementNumber(rows.front())});
}

void BitPage::showDetail()
{
    const auto id = selected();
    const eis::Indication* indication = id ? m_view.monitor->image().find(*id) : nullptr;
    m_detail->setTitle(id ? m_view.station().titleOf(*id) + ": " + m_view.stateText(*id)
                          : tr("Select an element to tick off its bits"));
    m_tickReported->setEnabled(indication != nullptr);
    m_showFrame->setEnabled(indication != nullptr);
    for (std::size_t position = 0; position < m_tiles.size(); ++position) {
        const BitTile& tile = m_tiles[position];
        const Stamp changedAt = indication ? indication->bitChangedAt[position] : std::nullopt;
        tile.lamp->setText(id ? m_view.monitor->profile()->bits.row(id->kind).caption(position) : QString());
        tile.lamp->setTone(id && !m_view.stale ? bitTone(m_view, *id, position) : Tone::Unknown);
        tile.changed->setText(changedAt    ? shortMomentText(*changedAt)
                              : indication ? tr("no change seen")
                                           : dash());
        for (const bool level : {true, false}) {
            QCheckBox* box = level ? tile.on : tile.off;
            const bool reported =
                indication && eis::bitIsOn(level ? indication->seenOn : indication->seenOff, position);
            box->setEnabled(id.has_value());
            box->setChecked(id && m_checklist.isTicked({*id, position, level}));
            box->setToolTip(reported ? tr("The interlocking has reported this level.")
                                     : tr("The interlocking has not reported this level yet."));
        }
    }
}

void BitPage::tick(std::size_t position, bool level, bool ticked)
{
    const auto id = selected();
    if (!id)
        return;
    if (ticked)
        m_checklist.tick({*id, position, level}, m_view.now);
    else
        m_checklist.untick({*id, position, level});
    saveChecklist();
}

void BitPage::tickReported()
{
    const auto id = selected();
    const eis::Indication* indication = id ? m_view.monitor->image().find(*id) : nullptr;
    if (!indication)
        return;
    for (const eis::Check& check : m_checklist.checksOf(*id, *m_view.monitor)) {
        if (eis::bitIsOn(check.level ? indication->seenOn : indication->seenOff, check.position))
            m_checklist.tick(check, m_view.now);
    }
    saveChecklist();
}

void BitPage::saveChecklist()
{
    showRows();
    if (!m_saves)
        return;
    Settings changes;
    changes.attach("checklist", {{m_fileName, m_checklist.toCsv(*m_view.monitor)}});
    emit settingsChangeRequested(changes);
}

void BitPage::editNames()
{
    auto* dialog =
        new BitNamesDialog(m_view.monitor->profile()->bits, selected().value_or(eis::ElementId()).kind, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        if (const Settings changes = dialog->changes(); !changes.values().empty())
            emit settingsChangeRequested(changes);
    });
    dialog->open();
}

} // namespace fieldwatch::ctc
