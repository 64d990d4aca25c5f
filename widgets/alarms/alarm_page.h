#pragma once

#include "widgets/alarms/alarm_banner.h"
#include "widgets/common/card.h"

class QComboBox;

namespace fieldwatch {

class RowTable;

/// The alarm list, most urgent first.
class AlarmPage : public Card {
    Q_OBJECT

public:
    enum class Mode : std::uint8_t { Live, Replay };

    explicit AlarmPage(Mode mode, QWidget* parent = nullptr);

    void present(const AlarmSnapshot& alarms);
    void showCategory(std::optional<Category> category);

signals:
    void acknowledgeRequested(const std::vector<fieldwatch::Alarm>& alarms);
    void shelveRequested(const std::vector<fieldwatch::Alarm>& alarms, fieldwatch::Duration duration);
    void unshelveRequested(const std::vector<fieldwatch::Alarm>& alarms);
    /// Go to its panel and its frame.
    void alarmChosen(const fieldwatch::Alarm& alarm);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void addActions();
    void refresh();
    void updateButtons();
    std::vector<Alarm> selected() const;

    AlarmSnapshot m_alarms = std::make_shared<const std::vector<Alarm>>();
    QComboBox* m_category;
    RowTable* m_table;
    QPushButton* m_show;
    QPushButton* m_acknowledge = nullptr;
    QPushButton* m_shelve = nullptr;
    QPushButton* m_unshelve = nullptr;
};

/// "All categories", then each. An item's data is the category's key.
QComboBox* makeCategoryBox(bool withOperator);

} // namespace fieldwatch
