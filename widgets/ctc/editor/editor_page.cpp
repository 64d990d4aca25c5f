#include "widgets/ctc/editor/editor_page.h"

#include "protocols/core/error.h"
#include "protocols/eis/station/station_file.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/icons.h"
#include "widgets/common/style.h"
#include "widgets/ctc/editor/binding_form.h"

#include <QAction>
#include <QPushButton>
#include <QToolButton>

namespace fieldwatch::ctc {

EditorPage::EditorPage(const LinkSetup& setup, const eis::Station& station, QWidget* parent)
    : StationPage(parent), m_applied(station), m_fileName(fileNameFor(setup, "station", "station.json")),
      m_draft(station), m_canvas(new EditorCanvas(m_draft)), m_hint(new ElidedLabel({}, TextStyle::Muted)),
      m_flaws(makeLabel({})), m_apply(new QPushButton(tr("Apply")))
{
    setObjectName("editor");
    m_hint->setObjectName("hint");
    m_flaws->setObjectName("flaws");
    auto* bar = new QHBoxLayout;
    bar->setSpacing(em(this) / 8);
    addTools(*bar);
    bar->addStretch();
    addActions(*bar);
    auto* status = new QHBoxLayout;
    status->addWidget(m_hint, 1);
    status->addWidget(m_flaws);
    status->addWidget(m_canvas->makeButtons());
    auto* sheet = new Card;
    sheet->body()->addLayout(bar);
    sheet->body()->addWidget(m_canvas, 1);
    sheet->body()->addLayout(status);

    auto* form = new BindingForm(m_draft, setup.settings.values().contains("indication-block"));
    m_apply->setObjectName("apply");
    m_apply->setToolTip(
        tr("Restarts the link with this diagram. Saving the site then writes its station file."));
    setButtonLook(m_apply, ButtonLook::Primary);
    form->body()->addWidget(m_apply);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(sheet, 1);
    layout->addWidget(form);

    connect(m_apply, &QPushButton::clicked, this, &EditorPage::apply);
    connect(&m_draft, &StationDraft::changed, this, &EditorPage::showStatus);
    connect(&m_draft, &StationDraft::refused, this, [this](const QString& reason) {
        m_hint->setText(reason);
        setTone(m_hint, Tone::Alarm);
    });
    showStatus();
}

// The widgets refer to the draft, and would otherwise outlive it.
EditorPage::~EditorPage()
{
    m_draft.disconnect();
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
}

void EditorPage::addTools(QHBoxLayout& bar)
{
    const std::initializer_list<std::tuple<Tool, const char*, QString>> tools{
        {Tool::Select, "select", tr("Select")},
        {Tool::Track, "track", describe(eis::Kind::Track)},
        {Tool::Switch, "switch", describe(eis::Kind::Switch)},
        {Tool::Signal, "signal", describe(eis::Kind::Signal)},
        {Tool::Buffer, "buffer", tr("Buffer stop")},
        {Tool::Platform, "platform", tr("Platform")},
        {Tool::Label, "label", tr("Label")},
        {Tool::Route, "route", describe(eis::Kind::Route)}};
    for (const auto& [tool, name, text] : tools) {
        auto* button = new QToolButton;
        button->setObjectName(QString("tool-") + name);
        button->setText(text);
        button->setCheckable(true);
        button->setAutoExclusive(true);
        button->setChecked(tool == Tool::Select);
        connect(button, &QToolButton::clicked, this, [this, chosen = tool] {
            m_canvas->setTool(chosen);
            m_canvas->setFocus();
            showStatus();
        });
        bar.addWidget(button);
    }
}

void EditorPage::addActions(QHBoxLayout& bar)
{
    const auto add = [&](const QString& icon, const QString& text, const std::function<void()>& job,
                         const QList<QKeySequence>& keys = {}) {
        auto* action = new QAction(themedIcon(icon), text, this);
        action->setShortcuts(keys);
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        connect(action, &QAction::triggered, this, job);
        addAction(action);
        auto* button = new QToolButton;
        button->setObjectName(icon);
        button->setDefaultAction(action);
        bar.addWidget(button);
        return action;
    };
    QUndoStack* history = &m_draft.history();
    QAction* undo = add("undo", tr("Undo (Ctrl+Z)"), [history] { history->undo(); }, {QKeySequence::Undo});
    QAction* redo = add("redo", tr("Redo (Ctrl+Y)"), [history] { history->redo(); },
                        {Qt::CTRL | Qt::Key_Y, Qt::CTRL | Qt::SHIFT | Qt::Key_Z});
    undo->setEnabled(false);
    redo->setEnabled(false);
    connect(history, &QUndoStack::canUndoChanged, undo, &QAction::setEnabled);
    connect(history, &QUndoStack::canRedoChanged, redo, &QAction::setEnabled);
    m_remove = add("close", tr("Delete (Del)"), [this] { m_draft.removeSelected(); });
    add("folder", tr("Open a station file…"), [this] { open(); });
    add("export", tr("Save a copy…"), [this] {
        saveFileAs(this, tr("Save a copy of the station file"), m_fileName,
                   eis::writeStation(m_draft.station()));
    });
}

QString EditorPage::hint() const
{
    switch (m_canvas->tool()) {
    case Tool::Select: return tr("Click a piece to bind it, and drag to move it. R turns it.");
    case Tool::Track:
        return tr("Drag from end to end. Pieces join where their ends meet; a ring marks an open end.");
    case Tool::Platform: return tr("Drag from end to end.");
    case Tool::Switch:
    case Tool::Signal: return tr("Click a point of a track to place it. R turns it first.");
    case Tool::Route: return tr("Click the entry signal, then the exit signal or track.");
    default: return tr("Click to place it.");
    }
}

QString EditorPage::flaws() const
{
    const eis::Station& station = m_draft.station();
    const eis::TrackPlan& plan = m_canvas->diagram().plan();
    const auto unbound = std::ranges::count_if(station.pieces, [](const eis::Piece& piece) {
        return piece.type <= eis::PieceType::Signal && !piece.element();
    });
    const auto broken = std::ranges::count_if(station.elements, [&plan](const eis::Element& route) {
        return route.entry && route.exit && !plan.path(route.id.number);
    });
    QStringList found;
    if (unbound > 0)
        found << tr("Pieces without a number: %1").arg(unbound);
    if (broken > 0)
        found << tr("Routes without a path: %1").arg(broken);
    return found.join(" · ");
}

void EditorPage::showStatus()
{
    m_hint->setText(hint());
    setTone(m_hint, Tone::Unknown);
    m_flaws->setText(flaws());
    setTone(m_flaws, Tone::Warning);
    m_remove->setEnabled(m_draft.selection() != StationDraft::Selection());
    m_apply->setEnabled(hasChanges());
}

void EditorPage::open()
{
    const auto file = askForFile(this, tr("Open a station file"), tr("Station files (*.json)"));
    if (!file)
        return;
    try {
        const eis::Station opened = eis::readStation(*file);
        m_draft.edit([&opened](eis::Station& station) { station = opened; }, StationDraft::Selection());
        m_canvas->fit();
    } catch (const Error& error) {
        showError(this, error.message());
    }
}

void EditorPage::apply()
{
    Settings changes;
    changes.attach("station", {{m_fileName, eis::writeStation(m_draft.station())}});
    emit settingsChangeRequested(changes);
}

} // namespace fieldwatch::ctc
