#include "app/recording/protocol_guess.h"

namespace fieldwatch {

double framedShare(ByteView sample, const Engine& engine)
{
    struct Counter final : FrameSink {
        void onFrame(const Frame& frame) override
        {
            (!frame.ok() ? rejected : frame.bytes.size() > 3 ? framed : brief) += frame.bytes.size();
        }
        std::size_t framed = 0;
        std::size_t brief = 0;
        std::size_t rejected = 0;
    } counter;
    const auto decoder = engine.makeDecoder(Direction::Inbound);
    decoder->feed(sample, std::nullopt, counter);
    decoder->flush(Flush::End, counter);
    // Tokens and acknowledgements count half: they are most of a quiet bus, but prove little.
    const std::size_t all = counter.framed + counter.brief + counter.rejected;
    return counter.framed == 0 ? 0 : (double(counter.framed) + double(counter.brief) / 2) / double(all);
}

std::vector<const Protocol*> suggestProtocols(ByteView sample, const ProtocolRegistry& protocols)
{
    std::multimap<double, const Protocol*, std::greater<>> byShare;
    for (const auto& protocol : protocols.all()) {
        const double share = framedShare(sample, *protocol->configure(protocol->defaultSetup()));
        if (share >= 0.5)
            byShare.emplace(share, protocol.get());
    }
    std::vector<const Protocol*> suited;
    for (const auto& entry : byShare)
        suited.push_back(entry.second);
    return suited;
}

} // namespace fieldwatch
