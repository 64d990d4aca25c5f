#include "widgets/ctc/control_log.h"

#include "protocols/eis/control_desk.h"
#include "widgets/common/stage_tone.h"

#include <QHeaderView>

namespace fieldwatch::ctc {

ControlLog::ControlLog(QWidget* parent)
    : Card({}, parent), m_table(new RowTable({{tr("Time"), "00:00:00"},
                                              {tr("Control")},
                                              {tr("Progress"), "MMM" + describe(Stage::TimedOut)},
                                              {tr("Remark")}}))
{
    m_table->setObjectName("controls");
    m_table->setWrappingColumn(3);
    m_table->setEmptyText(tr("No control has been given from here."));
    m_table->setFixedHeight(m_table->horizontalHeader()->sizeHint().height() +
                            3 * m_table->verticalHeader()->defaultSectionSize() + 2);
    const int margin = em(this) / 4;
    layout()->setContentsMargins(margin, margin, margin, margin);
    layout()->setSpacing(0);
    body()->addWidget(m_table);
}

void ControlLog::present(const StationView& view)
{
    std::vector<Row> rows;
    for (auto record = view.controls.rbegin(); record != view.controls.rend(); ++record) {
        const Stage stage = record->progress.stage;
        const Tone tone = stageTone(stage);
        QString remark = record->progress.detail;
        if (const auto operation = isFinal(stage) ? std::nullopt : operationOf(record->command))
            remark = eis::obstacleTo(*operation, *view.monitor);
        rows.push_back({RowId(record->progress.id),
                        {{toClockText(record->changedAt)},
                         {record->info.text},
                         {describe(stage), tone, true},
                         {remark}}});
    }
    m_table->setRows(std::move(rows));
}

} // namespace fieldwatch::ctc
