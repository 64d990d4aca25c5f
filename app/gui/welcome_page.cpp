#include "app/gui/welcome_page.h"

#include "app/gui/card_button.h"
#include "widgets/common/icons.h"
#include "widgets/common/labels.h"
#include "widgets/common/style.h"

#include <QFileInfo>
#include <QGridLayout>
#include <QPushButton>

namespace fieldwatch {

namespace {

class IconView final : public QWidget {
public:
    IconView(QString name, int size) : m_name(std::move(name)) { setFixedSize(size, size); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        paintIcon(painter, m_name, rect(), Theme::current().accent);
    }

private:
    QString m_name;
};

CardButton* makeOffer(const char* name, const QString& icon, const QString& title, const QString& text)
{
    auto* button = new CardButton;
    const int unit = em(button);
    button->setObjectName(name);
    button->setAccessibleName(title);
    QLabel* detail = makeLabel(text, TextStyle::Muted);
    detail->setWordWrap(true);
    detail->setAlignment(Qt::AlignTop);
    auto* layout = new QGridLayout(button);
    layout->setContentsMargins(unit, unit, unit, unit * 3 / 4);
    layout->setHorizontalSpacing(unit);
    layout->setVerticalSpacing(unit / 8);
    layout->addWidget(new IconView(icon, unit * 2), 0, 0, 2, 1, Qt::AlignTop);
    layout->addWidget(makeLabel(title, TextStyle::Heading), 0, 1);
    layout->addWidget(detail, 1, 1);
    layout->setRowStretch(1, 1);
    button->setFixedSize(unit * 23, unit * 13 / 2);
    return button;
}

} // namespace

WelcomePage::WelcomePage(const QStringList& protocolTitles, const QStringList& recent, QWidget* parent)
    : QWidget(parent)
{
    setObjectName("welcome");
    const int unit = em(this);
    auto* heading = new QGridLayout;
    heading->setHorizontalSpacing(unit);
    heading->setVerticalSpacing(0);
    heading->addWidget(new IconView("fieldwatch", unit * 7 / 2), 0, 0, 2, 1);
    heading->addWidget(makeLabel("Fieldwatch", TextStyle::Title), 0, 1);
    heading->addWidget(
        makeLabel(tr("Supervise, commission and replay serial control networks"), TextStyle::Muted), 1, 1);

    auto* offers = new QGridLayout;
    offers->setSpacing(unit * 3 / 4);
    const auto offer = [&](CardButton* button, void (WelcomePage::*signal)()) {
        offers->addWidget(button, offers->count() / 2, offers->count() % 2);
        connect(button, &QAbstractButton::clicked, this, signal);
    };
    offer(makeOffer("open-demo", "play", tr("Open the demo"),
                    tr("Every protocol, on simulated equipment. No hardware is needed.")),
          &WelcomePage::demoRequested);
    offer(makeOffer("connect", "plug", tr("Connect to a port"),
                    tr("Listen to a network, or be its master. The traffic is recorded as it runs.")),
          &WelcomePage::connectRequested);
    offer(makeOffer("open-site", "site", tr("Open a site"),
                    tr("Start all the links of a saved site, with their names and plans.")),
          &WelcomePage::siteRequested);
    offer(makeOffer("open-recording", "replay", tr("Open a recording"),
                    tr("Replay a recording, a capture or a hex log. You can also drop one here.")),
          &WelcomePage::recordingRequested);

    auto* column = new QVBoxLayout;
    column->setSpacing(unit / 8);
    column->addStretch(2);
    column->addLayout(heading);
    column->addSpacing(unit * 3 / 2);
    column->addLayout(offers);
    column->addSpacing(unit);
    for (const QString& path : recent.mid(0, 4)) {
        auto* button =
            new QPushButton(plainCaption(fontMetrics().elidedText(path, Qt::ElideMiddle, unit * 44)));
        setButtonLook(button, ButtonLook::Flat);
        connect(button, &QPushButton::clicked, this, [this, path] { emit pathChosen(path); });
        column->addWidget(button, 0, Qt::AlignLeft);
    }
    column->addSpacing(unit / 2);
    // Lines break between the titles, not inside one.
    QLabel* protocols =
        makeLabel(QStringList(protocolTitles).replaceInStrings(" ", QString(QChar::Nbsp)).join("  ·  "),
                  TextStyle::Caption);
    protocols->setWordWrap(true);
    column->addWidget(protocols);
    column->addStretch(3);
    auto* layout = new QHBoxLayout(this);
    layout->addStretch();
    layout->addLayout(column);
    layout->addStretch();
}

} // namespace fieldwatch
