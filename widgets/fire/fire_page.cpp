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
        askToImport(this, title, *file, *kind, [this, key, file = *file] {
            Settings change{{key, file.name}};
            change.attach(key, {file});
            emit settingsChangeRequested(change);
        });
    }
}

} // namespace fieldwatch::fire
