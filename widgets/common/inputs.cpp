#include "widgets/common/inputs.h"

#include "widgets/common/icons.h"
#include "widgets/common/theme.h"

namespace fieldwatch {

QLineEdit* makeSearchField(const QString& name, const QString& hint)
{
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setPlaceholderText(hint);
    field->setAccessibleName(hint);
    field->setClearButtonEnabled(true);
    field->addAction(themedIcon("search"), QLineEdit::LeadingPosition);
    field->setMinimumWidth(
        std::min(field->fontMetrics().horizontalAdvance(hint) + em(field) * 7 / 2, em(field) * 13));
    return field;
}

QScrollArea* makeScrolling(QWidget* content)
{
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setWidgetResizable(true);
    area->setMinimumHeight(em(area) * 3);
    area->viewport()->setAutoFillBackground(false);
    if (content) {
        area->setWidget(content);
        content->setAutoFillBackground(false);
    }
    return area;
}

} // namespace fieldwatch
