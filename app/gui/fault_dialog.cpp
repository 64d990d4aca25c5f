#include "app/gui/fault_dialog.h"

#include "widgets/common/card.h"
#include "widgets/common/settings_form.h"

#include <QListWidget>
#include <QPushButton>
#include <QStackedWidget>

namespace fieldwatch {

FaultDialog::FaultDialog(const QString& link, const std::vector<CommandSpec>& faults,
                         const std::function<void(const Command&)>& inject, QWidget* parent)
    : FormDialog(tr("Simulator of %1").arg(link), tr("Inject"), parent)
{
    setObjectName("fault-dialog");
    closesOnAction = false;
    cancelButton().setText(tr("Close"));
    auto* list = new QListWidget;
    auto* forms = new QStackedWidget;
    list->setObjectName("faults");
    list->setSpacing(2);
    for (const CommandSpec& fault : faults) {
        list->addItem(fault.label);
        forms->addWidget(fault.parameters.empty() ? static_cast<QWidget*>(makeLabel(
                                                        tr("This one has no settings."), TextStyle::Muted))
                                                  : new SettingsForm(fault.parameters));
    }
    const int allRows = list->count() * (list->sizeHintForRow(0) + 2 * list->spacing()) + em(this) / 2;
    list->setMinimumSize(std::min(list->sizeHintForColumn(0), em(this) * 24) + em(this) * 2,
                         std::clamp(allRows, em(this) * 14, em(this) * 28));
    forms->setMinimumWidth(em(this) * 17);
    auto* listCard = new Card;
    listCard->body()->addWidget(list);
    auto* formCard = new Card;
    formCard->body()->addWidget(forms, 0, Qt::AlignTop);
    auto* row = new QHBoxLayout;
    row->addWidget(listCard);
    row->addWidget(formCard, 1);
    body().addLayout(row);
    connect(list, &QListWidget::currentRowChanged, forms, &QStackedWidget::setCurrentIndex);
    list->setCurrentRow(0);
    list->setFocus();

    onAction = [faults, inject, forms] {
        const CommandSpec& fault = faults.at(std::size_t(forms->currentIndex()));
        Command command{fault.verb};
        const auto* form = qobject_cast<SettingsForm*>(forms->currentWidget());
        for (const SettingSpec& parameter : fault.parameters)
            command.arguments << form->values().text(parameter.key);
        inject(command);
    };
}

} // namespace fieldwatch
