#include "app/gui/link_page.h"

#include "protocols/core/error.h"
#include "widgets/common/icons.h"
#include "widgets/common/labels.h"
#include "widgets/common/lamp.h"
#include "widgets/common/stage_tone.h"
#include "widgets/registry.h"

#include <QAction>
#include <QBoxLayout>
#include <QEvent>
#include <QPushButton>
#include <QScrollArea>
#include <QToolButton>

namespace fieldwatch {

namespace {

QString pagePrefixOf(LinkOrigin origin)
{
    return origin == LinkOrigin::Replay ? "replay-" : origin == LinkOrigin::Remote ? "remote-" : "";
}

} // namespace

LinkPage::LinkPage(PanelContext context, const QString& subtitle, TrafficSource traffic,
                   QAction& trafficAction)
    : m_context(std::move(context)), m_traffic(std::move(traffic)), m_content(new QWidget),
      m_placeholder(new QWidget), m_tools(new QHBoxLayout), m_trafficButton(new QToolButton),
      m_detach(new QAction(themedIcon("detach"), tr("Detach"), this)), m_health(new Lamp),
      m_command(new Lamp), m_commandTimer(new QTimer(this)), m_notice(makeNote({}, Tone::Warning)),
      m_scroll(new QScrollArea)
{
    setObjectName(pagePrefixOf(m_context.origin) + m_context.setup.protocol);
    const int unit = em(this);
    m_trafficButton->setObjectName("show-traffic");
    m_trafficButton->setDefaultAction(&trafficAction);
    m_trafficButton->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_health->setObjectName("link-health");
    m_command->setObjectName("last-command");
    m_command->hide();
    m_notice->setObjectName("link-notice");
    m_notice->hide();
    m_scroll->setWidgetResizable(true);
    m_scroll->setFocusPolicy(Qt::NoFocus);
    auto* about = new ElidedLabel(subtitle, TextStyle::Muted);
    about->setObjectName("link-facts");
    about->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* header = new QHBoxLayout;
    header->setSpacing(unit * 3 / 4);
    header->addWidget(new ElidedLabel(linkName(), TextStyle::Heading));
    header->addWidget(m_health);
    header->addWidget(about, 1);
    header->addWidget(m_command);
    header->addLayout(m_tools);
    m_tools->setSpacing(unit / 8);
    m_tools->addWidget(m_trafficButton);
    auto* content = new QVBoxLayout(m_content);
    content->setContentsMargins({});
    content->setSpacing(unit / 4);
    content->addLayout(header);
    content->addWidget(m_notice);
    content->addWidget(m_scroll, 1);
    m_content->installEventFilter(this);

    auto* bringBack = new QPushButton(tr("Bring it back"));
    auto* placeholder = new QVBoxLayout(m_placeholder);
    placeholder->addStretch();
    placeholder->addWidget(makeLabel(tr("This panel is in a window of its own."), TextStyle::Muted), 0,
                           Qt::AlignCenter);
    placeholder->addWidget(bringBack, 0, Qt::AlignCenter);
    placeholder->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_content);
    layout->addWidget(m_placeholder);
    m_placeholder->hide();

    m_commandTimer->setSingleShot(true);
    connect(m_commandTimer, &QTimer::timeout, m_command, &QWidget::hide);
    connect(m_detach, &QAction::triggered, this, &LinkPage::detach);
    connect(bringBack, &QPushButton::clicked, this, &LinkPage::attach);
}

void LinkPage::addTool(QWidget* tool)
{
    m_tools->insertWidget(m_tools->count() - 1, tool);
}

void LinkPage::makePanelOnce()
{
    if (m_scroll->widget())
        return;
    try {
        m_panel = makePanel(m_context, nullptr);
        m_scroll->setWidget(m_panel);
        m_panel->setAutoFillBackground(false);
        emit panelMade(m_panel);
    } catch (const Error& error) {
        m_scroll->setWidget(makeNote(error.message(), Tone::Warning));
    }
}

void LinkPage::present(const LinkView& view, const LinkHeader& header)
{
    if (!isOnShow())
        return;
    m_health->setText(header.health.text);
    m_health->setTone(header.health.tone, header.health.flashing && m_context.origin != LinkOrigin::Replay);
    m_notice->setText(header.outage.isEmpty() ? header.warning : header.outage);
    m_notice->setVisible(!m_notice->text().isEmpty());
    makePanelOnce();
    if (m_panel)
        m_panel->present(view);
}

void LinkPage::showCommand(const CommandRecord& record)
{
    const Stage stage = record.progress.stage;
    const QString& detail = record.progress.detail;
    const QString text =
        describe(stage) + ": " + (isFailure(stage) && !detail.isEmpty() ? detail : record.info.text);
    m_command->setText(text);
    m_command->setToolTip(plainToolTip(describe(stage) + ": " + record.info.text + '\n' + detail));
    m_command->setTone(stageTone(stage), !isFinal(stage));
    m_command->setMaximumWidth(width() / 2);
    m_command->show();
    if (isFinal(stage))
        m_commandTimer->start(std::chrono::seconds(isFailure(stage) ? 30 : 6));
    else
        m_commandTimer->stop();
}

void LinkPage::revertTo(const Settings& settings)
{
    if (m_panel)
        m_panel->revertTo(settings);
}

void LinkPage::detach()
{
    if (m_content->isWindow())
        return attach();
    // It opens where the panel was, with room for a title bar, so that it leaves the banner in view.
    const QRect place = QRect(mapToGlobal(QPoint()), size()).adjusted(0, em(this) * 2, 0, 0);
    makeWindow();
    m_content->setGeometry(place);
    m_content->show();
}

std::optional<QByteArray> LinkPage::detachedGeometry() const
{
    return m_content->isWindow() ? std::optional(m_content->saveGeometry()) : std::nullopt;
}

void LinkPage::detachTo(const QByteArray& geometry)
{
    makeWindow();
    m_content->restoreGeometry(geometry);
    m_content->show();
}

void LinkPage::makeWindow()
{
    layout()->removeWidget(m_content);
    m_content->setParent(this, Qt::Window);
    m_content->setWindowTitle(linkName());
    const int margin = em(this) / 2;
    m_content->layout()->setContentsMargins(margin, margin, margin, margin);
    m_detach->setText(tr("Bring it back"));
    m_trafficButton->hide();
    m_placeholder->show();
}

void LinkPage::attach()
{
    if (!m_content->isWindow())
        return;
    m_placeholder->hide();
    m_content->setParent(this, Qt::Widget);
    m_content->layout()->setContentsMargins({});
    layout()->addWidget(m_content);
    m_detach->setText(tr("Detach"));
    m_trafficButton->show();
    m_content->show();
}

bool LinkPage::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Show || event->type() == QEvent::Hide)
        emit onShowChanged(event->type() == QEvent::Show);
    if (event->type() == QEvent::Close)
        QMetaObject::invokeMethod(this, &LinkPage::attach, Qt::QueuedConnection);
    return false;
}

} // namespace fieldwatch
