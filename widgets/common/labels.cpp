#include "widgets/common/labels.h"

#include <QApplication>
#include <QHelpEvent>
#include <QPainter>
#include <QStyle>
#include <QToolTip>

namespace fieldwatch {

QLabel* makeLabel(const QString& text, TextStyle style, QWidget* parent)
{
    auto* label = new QLabel(parent);
    setTextStyle(label, style);
    label->setText(text);
    return label;
}

void setTextStyle(QLabel* label, TextStyle style)
{
    label->setTextFormat(Qt::PlainText);
    const QFont base = QApplication::font();
    switch (style) {
    case TextStyle::Body: break;
    case TextStyle::Muted: setTone(label, Tone::Unknown); break;
    case TextStyle::Caption:
        label->setFont(scaledFont(base, 0.9));
        setTone(label, Tone::Unknown);
        break;
    case TextStyle::Strong: label->setFont(scaledFont(base, 1, QFont::Bold)); break;
    case TextStyle::Heading: label->setFont(scaledFont(base, 1.25, QFont::Bold)); break;
    case TextStyle::Title: label->setFont(scaledFont(base, 1.9, QFont::Bold)); break;
    case TextStyle::Monospace: label->setFont(monospaceFont(base)); break;
    }
}

void setTone(QLabel* label, Tone tone)
{
    constexpr std::array names{"neutral", "good", "info", "warning", "alarm", "unknown"};
    const char* name = names.at(std::size_t(tone));
    if (label->property("tone") == name)
        return;
    label->setProperty("tone", name);
    if (label->testAttribute(Qt::WA_WState_Polished)) {
        label->style()->unpolish(label);
        label->style()->polish(label);
        label->update();
    }
}

QLabel* makeNote(const QString& text, Tone tone, QWidget* parent)
{
    QLabel* label = makeLabel(text, TextStyle::Body, parent);
    label->setProperty("note", true);
    label->setWordWrap(true);
    setTone(label, tone);
    return label;
}

QString plainToolTip(const QString& text)
{
    return text.isEmpty() ? text : "<p style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

QString plainCaption(QString text)
{
    return text.replace('&', "&&");
}

ElidedLabel::ElidedLabel(const QString& text, TextStyle style, QWidget* parent) : QLabel(parent)
{
    setTextStyle(this, style);
    setText(text);
}

QSize ElidedLabel::minimumSizeHint() const
{
    return {em(this), QLabel::minimumSizeHint().height()};
}

bool ElidedLabel::event(QEvent* event)
{
    if (event->type() == QEvent::ToolTip && toolTip().isEmpty() && sizeHint().width() > width()) {
        QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(), plainToolTip(text()), this);
        return true;
    }
    return QLabel::event(event);
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const QRect area = contentsRect();
    painter.drawText(area, int(alignment()) | Qt::TextSingleLine,
                     fontMetrics().elidedText(text(), Qt::ElideRight, area.width() + 1));
}

} // namespace fieldwatch
