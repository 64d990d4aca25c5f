#include "widgets/fire/fire_page.h"

#include "protocols/fire/fire_protocol.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/table_preview_dialog.h"

namespace fieldwatch::fire {

void FirePage::importTable(const LinkSetup& setup, Tier tier, const QString& key, const QString& title)
{
    const auto file = askForFile(this, title, tr("Tables (*.csv *.tsv *.txt);;All files (*)"));
    if (!file)
        return;
    if (const auto kind = FireProtocol(tier).table(key, setup)) {
        askToImport(this, title, *file, *kind, [this, key](const Attachment& table) {
            Settings change{{key, table.name}};
            change.attach(key, {table});
            emit settingsChangeRequested(change);
        });
    }
}

} // namespace fieldwatch::fire
