#include "widgets/registry.h"

#include "protocols/core/error.h"
#include "widgets/ctc/ctc_panel.h"
#include "widgets/ctc/multidrop_panel.h"
#include "widgets/fire/fire_panel.h"
#include "widgets/lon/lon_panel.h"
#include "widgets/mvb/mvb_panel.h"
#include "widgets/profibus/profibus_panel.h"

namespace fieldwatch {

namespace {

using PanelMaker = Panel* (*)(const PanelContext&, QWidget*);

template <class ProtocolPanel>
Panel* panelOf(const PanelContext& context, QWidget* parent)
{
    return new ProtocolPanel(context, parent);
}

} // namespace

Panel* makePanel(const PanelContext& context, QWidget* parent)
{
    std::map<QString, PanelMaker> makers;
    makers["lon"] = panelOf<lon::LonPanel>;
    makers["mvb"] = panelOf<mvb::MvbPanel>;
    makers["eis"] = makers["eis-a"] = panelOf<ctc::CtcPanel>;
    makers["eis-b"] = panelOf<ctc::MultidropPanel>;
    makers["fire"] = makers["fire-loop"] = panelOf<fire::FirePanel>;
    makers["profibus"] = panelOf<profibus::ProfibusPanel>;

    const auto found = makers.find(context.setup.protocol);
    if (found == makers.end())
        throw Error(Panel::tr("There is no panel for %1.").arg(context.setup.protocol));
    return found->second(context, parent);
}

} // namespace fieldwatch
