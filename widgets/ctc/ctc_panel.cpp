#include "widgets/ctc/ctc_panel.h"

#include "protocols/eis/checklist.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/style.h"
#include "widgets/ctc/bit_page.h"
#include "widgets/ctc/diagram/diagram_page.h"
#include "widgets/ctc/editor/editor_page.h"
#include "widgets/ctc/lever_page.h"
#include "widgets/ctc/status_strip.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpressionValidator>

#include <QTabWidget>

namespace fieldwatch::ctc {

CtcPanel::CtcPanel(const PanelContext& context, QWidget* parent)
    : Panel(parent), m_context(context), m_notice(makeNote({}, Tone::Warning)), m_tabs(new QTabWidget),
      m_strip(new StatusStrip)
{
    m_view = StationView({.monitor = context.engine->makeMonitor()}, context);
    const eis::Station& station = m_view.station();
    auto* diagram = new DiagramPage(station, !context.isViewOnly());
    addPage(diagram, tr("Diagram"));
    addPage(new LeverPage, tr("Levers"));
    addPage(m_bits = new BitPage(context, m_view.monitor->profile()->bits), tr("Bits"));
    if (!context.isViewOnly())
        addPage(m_editor = new EditorPage(context.setup, station), tr("Editor"));
    m_tabs->setCurrentIndex(station.pieces.empty() ? 1 : 0);
    m_tabs->setCornerWidget(m_strip);

    m_notice->setObjectName("notice");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_notice);
    layout->addWidget(m_tabs, 1);
    m_notice->hide();

    connect(m_tabs, &QTabWidget::currentChanged, this, &CtcPanel::presentPage);
    connect(m_strip, &StatusStrip::controlRequested, this, &CtcPanel::request);
    connect(m_strip, &StatusStrip::trainNumberRequested, this, [this] { askTrainNumber(std::nullopt); });
    connect(diagram, &DiagramPage::trainNumberRequested, this, &CtcPanel::askTrainNumber);
    connect(diagram, &DiagramPage::editorRequested, this, [this] { m_tabs->setCurrentWidget(m_editor); });
    m_strip->present(m_view);
    presentPage();
}

void CtcPanel::addPage(StationPage* page, const QString& title)
{
    m_tabs->addTab(page, title);
    connect(page, &StationPage::controlRequested, this, &CtcPanel::request);
    connect(page, &StationPage::frameRequested, this, &Panel::frameRequested);
    connect(page, &StationPage::trendRequested, this, &Panel::trendRequested);
    connect(page, &StationPage::settingsChangeRequested, this,
            [this, page](const Settings& changes) { changeSettings(changes, page); });
}

void CtcPanel::present(const LinkView& view)
{
    const StationView before = std::exchange(m_view, StationView(view, m_context));
    if (!m_view.looksLike(before))
        m_strip->present(m_view);
    m_notice->setText(notice(view));
    m_notice->setVisible(!m_notice->text().isEmpty());
    presentPage();
}

// The editor keeps its draft, which can be applied after logging in.
void CtcPanel::revertTo(const Settings& settings)
{
    m_bits->revertTo(settings);
}

void CtcPanel::presentPage()
{
    if (auto* page = qobject_cast<StationPage*>(m_tabs->currentWidget()))
        page->present(m_view);
}

// The application speaks for a lost port.
QString CtcPanel::notice(const LinkView& view) const
{
    const eis::StationMonitor& monitor = *m_view.monitor;
    if (!view.connected || monitor.contact() == eis::Contact::Unknown)
        return {};
    if (monitor.contact() == eis::Contact::Live)
        return monitor.missedReply()
                   ? tr("A reply was missed. What is shown may be out of date until the LDTS asks for a full image.")
                   : QString();
    const Stamp heard = monitor.lastHeard();
    if (!heard)
        return tr(
            "The interlocking has not answered. Check the wiring, the baud rate and the link's settings.");
    return tr("The interlocking does not answer. What is shown is from %1, %2 ago.")
        .arg(toClockText(*heard),
             toDurationText(std::chrono::floor<std::chrono::seconds>(view.now - *heard)));
}

void CtcPanel::request(const eis::Control& control)
{
    if (m_view.canControl())
        emit commandRequested(eis::toCommand(control));
    else
        showError(this, m_view.refusal);
}

// All but the checklist make a new panel, and the editor's draft would go with this one.
void CtcPanel::changeSettings(const Settings& changes, const StationPage* origin)
{
    if (m_editor && origin != m_editor && m_editor->hasChanges() && !changes.file("checklist"))
        showError(this, tr("The editor has changes that this would lose. Apply or undo them first."));
    else
        emit settingsChangeRequested(changes);
}

void CtcPanel::askTrainNumber(std::optional<eis::ElementNumber> track)
{
    auto* dialog = new QDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Train number"));
    auto* tracks = new QComboBox;
    for (const eis::ElementId id : eis::knownElements(*m_view.monitor)) {
        if (id.kind == eis::Kind::Track)
            tracks->addItem(m_view.station().nameOf(id), int(id.number));
    }
    if (track)
        tracks->setCurrentIndex(tracks->findData(int(*track)));
    auto* number = new QLineEdit;
    number->setObjectName("train");
    number->setPlaceholderText(tr("Empty deletes it"));
    number->setValidator(new QRegularExpressionValidator(QRegularExpression("[ -~]{0,8}"), number));
    auto* buttons = new QDialogButtonBox;
    QPushButton* send = buttons->addButton(tr("Send"), QDialogButtonBox::AcceptRole);
    setButtonLook(send, ButtonLook::Primary);
    send->setDefault(true);
    send->setEnabled(tracks->count() > 0);
    buttons->addButton(tr("Cancel"), QDialogButtonBox::RejectRole);
    auto* form = new QFormLayout(dialog);
    form->addRow(makeLabel(dialog->windowTitle(), TextStyle::Heading));
    form->addRow(describe(eis::Kind::Track), tracks);
    form->addRow(tr("Train number"), number);
    form->addRow(buttons);
    number->setFocus();
    connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    connect(dialog, &QDialog::accepted, this, [this, tracks, number] {
        request(
            eis::TrainNumber{eis::ElementNumber(tracks->currentData().toInt()), number->text().trimmed()});
    });
    dialog->open();
}

} // namespace fieldwatch::ctc
