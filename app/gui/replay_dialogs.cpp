#include "app/gui/replay_dialogs.h"

#include "app/app_text.h"
#include "app/gui/dialogs.h"
#include "app/gui/port_box.h"
#include "app/gui/table_review.h"
#include "app/links/port.h"
#include "app/replay/background_job.h"
#include "app/site/link_files.h"
#include "widgets/common/card.h"
#include "widgets/common/settings_form.h"

#include <QFormLayout>
#include <QScrollArea>
#include <QSpinBox>

namespace fieldwatch {

void askHowToDecode(QWidget* parent, const QString& reason, const ProtocolRegistry& protocols,
                    const LinkSetup& current, const std::function<void(const InputOptions&)>& decode)
{
    auto* dialog = new FormDialog(AppText::tr("Decode with other settings"), AppText::tr("Decode"), parent);
    dialog->setObjectName("decode-dialog");
    auto* box = new QComboBox;
    auto* area = new QScrollArea;
    auto* card = new Card;
    box->setObjectName("protocol");
    for (const auto& protocol : protocols.all())
        box->addItem(protocol->title(), protocol->id());
    box->setCurrentIndex(std::max(0, box->findData(current.protocol)));
    area->setWidgetResizable(true);
    area->setMinimumSize(em(dialog) * 30, em(dialog) * 15);
    dialog->body().addWidget(makeNote(reason, Tone::Info));
    dialog->addForm()->addRow(AppText::tr("Protocol"), box);
    dialog->body().addWidget(card, 1);
    box->setFocus();
    card->body()->addWidget(area);
    const auto chosen = [box, &protocols]() -> const Protocol& {
        return protocols.get(box->currentData().toString());
    };
    auto* tables = new TableReview(*dialog, QDir::current(), current.settings, [area, chosen, current] {
        LinkSetup setup = chosen().id() == current.protocol ? current : chosen().defaultSetup();
        const Settings typed = static_cast<SettingsForm*>(area->widget())->values();
        for (const auto& [key, value] : typed.values()) {
            if (value != setup.settings.text(key))
                setup.settings.detach(key);
            setup.settings.set(key, value);
        }
        return TableReview::Draft{chosen(), setup};
    });
    const auto showForm = [area, chosen, current, tables] {
        std::vector<SettingSpec> specs = chosen().settings();
        std::erase_if(specs, [](const SettingSpec& spec) {
            return spec.use == SettingUse::Master || spec.use == SettingUse::Simulator;
        });
        // The choices decide how bytes are cut into frames, which is what one comes here for.
        std::stable_partition(specs.begin(), specs.end(),
                              [](const SettingSpec& spec) { return spec.kind == SettingKind::Choice; });
        auto* form = new SettingsForm(specs);
        if (chosen().id() == current.protocol)
            form->setValues(current.settings);
        tables->watch(form);
        area->setWidget(form);
        form->setAutoFillBackground(false);
    };
    QObject::connect(box, &QComboBox::currentIndexChanged, dialog, showForm);
    showForm();
    dialog->onAction = [area, chosen, current, decode] {
        InputOptions options{chosen().id()};
        const Settings typed = static_cast<SettingsForm*>(area->widget())->values();
        const Settings before = (chosen().id() == current.protocol ? current.settings : Settings())
                                    .validated(chosen().settings());
        // What was not touched is left to the recording, which has the files that its settings name.
        for (const auto& [key, value] : typed.values()) {
            if (value != before.text(key))
                options.settings.set(key, value);
        }
        attachFiles(options.settings, chosen(), QDir::current());
        options.settings.validated(chosen().settings());
        decode(options);
    };
    dialog->open();
}

void askToPlayOut(QWidget* parent, const std::shared_ptr<const RecordingIndex>& index, Playout playout,
                  const std::function<void(const QString&)>& starting)
{
    auto* dialog = new FormDialog(AppText::tr("Play out of a port"), AppText::tr("Continue…"), parent);
    dialog->setObjectName("playout-dialog");
    auto* direction = new QComboBox;
    auto* start = new QComboBox;
    auto* port = new PortBox(false);
    auto* baud = new QSpinBox;
    QComboBox* rts = makeRtsBox();
    direction->setObjectName("direction");
    direction->addItems({AppText::tr("What was received (RX)"), AppText::tr("What was sent (TX)")});
    start->setObjectName("start");
    start->addItems({AppText::tr("From the beginning"), AppText::tr("From the replay's position")});
    port->setObjectName("port");
    port->setPath({});
    baud->setRange(1, 1'000'000'000);
    baud->setValue(playout.line.baud);
    dialog->body().addWidget(makeNote(
        AppText::tr(
            "Sends one direction of this link again, with its original timing, to reproduce a fault on the bench."),
        Tone::Info));
    QFormLayout* form = dialog->addForm();
    form->addRow(AppText::tr("Frames"), direction);
    form->addRow(AppText::tr("Start"), start);
    form->addRow(AppText::tr("Port"), port);
    form->addRow(AppText::tr("Baud rate"), baud);
    form->addRow(AppText::tr("RS-485 direction"), rts);
    port->setFocus();
    dialog->onAction = [=]() mutable {
        playout.direction = direction->currentIndex() == 0 ? Direction::Inbound : Direction::Outbound;
        playout.port = port->path();
        playout.line.baud = baud->value();
        playout.rts = RtsUse(rts->currentIndex());
        Playout chosen = playout;
        if (start->currentIndex() == 0)
            chosen.from = {};
        checkPortPath(chosen.port);
        const QString what = AppText::tr("Send the recorded traffic of \"%1\" out of %2")
                                 .arg(index->summary().links.at(chosen.link)->setup.name, chosen.port);
        askToConfirm(
            parent, dialog->windowTitle(), what,
            AppText::tr(
                "Recorded commands will move real equipment. Use a bench, never a network in service."),
            AppText::tr("Send"), [=] {
                starting(what);
                showProgress(parent, AppText::tr("Sending out of %1").arg(chosen.port),
                             new BackgroundJob([index, chosen](const BackgroundJob::Report& report) {
                                 if (playOut(index, chosen, report) == 0)
                                     throw Error(AppText::tr(
                                         "There is no frame in that direction. Choose the other one."));
                             }));
            });
    };
    dialog->open();
}

} // namespace fieldwatch
