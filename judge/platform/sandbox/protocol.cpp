#include "platform/sandbox/protocol.hpp"

#include <sys/socket.h>

#include <cerrno>
#include <cstring>
#include <type_traits>

#include "platform/support/error.hpp"

namespace judge {
namespace {

constexpr std::size_t kMaxDescriptors = 7;

// Sends or receives all of `data`. The descriptors in `message` travel with its first byte.
template <class Call>
bool move_bytes(Call call, int socket, iovec data, msghdr& message, int flags) {
    for (msghdr rest{}, *next = &message; data.iov_len > 0;) {
        next->msg_iov = &data;
        next->msg_iovlen = 1;
        const ssize_t moved = call(socket, next, flags);
        if (moved < 0 && errno == EINTR) continue;
        if (moved <= 0) return false;
        data = {static_cast<char*>(data.iov_base) + moved, data.iov_len - moved};
        next = &rest;
    }
    return true;
}

// A message's bytes and descriptors, with one function for both directions of each field.
class Wire {
public:
    explicit Wire(bool reading) : reading_(reading) {}

    template <class Plain>
    void field(Plain& value) {
        static_assert(std::is_trivially_copyable_v<Plain>);
        raw(&value, sizeof value);
    }
    void field(std::string& text) {
        resize(text);
        raw(text.data(), text.size());
    }
    void field(std::vector<std::string>& texts) {
        resize(texts);
        for (std::string& text : texts) field(text);
    }
    void descriptor(int& fd) {
        field(fd);
        if (fd >= 0 && reading_) fd = received.at(next_descriptor_++).get();
        if (fd >= 0 && !reading_) sending_.push_back(fd);
    }
    template <class Container>
    void resize(Container& container) {
        std::size_t size = container.size();
        field(size);
        container.resize(size);
    }

    bool send(int socket) {
        if (sending_.size() > kMaxDescriptors) throw JudgeError("too many descriptors for one run");
        const std::size_t size = bytes_.size();
        bytes_.insert(0, reinterpret_cast<const char*>(&size), sizeof size);
        msghdr message{};
        if (!sending_.empty()) {
            message.msg_control = control_;
            message.msg_controllen = CMSG_SPACE(sizeof(int) * sending_.size());
            cmsghdr* header = CMSG_FIRSTHDR(&message);
            header->cmsg_level = SOL_SOCKET;
            header->cmsg_type = SCM_RIGHTS;
            header->cmsg_len = CMSG_LEN(sizeof(int) * sending_.size());
            std::memcpy(CMSG_DATA(header), sending_.data(), sizeof(int) * sending_.size());
        }
        return move_bytes(sendmsg, socket, {bytes_.data(), bytes_.size()}, message, MSG_NOSIGNAL);
    }

    bool receive(int socket) {
        std::size_t size = 0;
        msghdr first{.msg_control = control_, .msg_controllen = sizeof control_};
        if (!move_bytes(recvmsg, socket, {&size, sizeof size}, first, MSG_CMSG_CLOEXEC)) return false;
        const cmsghdr* header = CMSG_FIRSTHDR(&first);
        for (std::size_t at = 0; header != nullptr && CMSG_LEN(at) < header->cmsg_len; at += sizeof(int)) {
            int fd = -1;
            std::memcpy(&fd, CMSG_DATA(header) + at, sizeof fd);
            received.emplace_back(fd);
        }
        bytes_.resize(size);
        msghdr rest{};
        return move_bytes(recvmsg, socket, {bytes_.data(), size}, rest, 0);
    }

    std::vector<Fd> received;

private:
    void raw(void* data, std::size_t size) {
        if (reading_) position_ += bytes_.copy(static_cast<char*>(data), size, position_);
        if (!reading_) bytes_.append(static_cast<const char*>(data), size);
    }

    bool reading_;
    std::string bytes_;
    std::size_t position_ = 0;
    std::vector<int> sending_;
    std::size_t next_descriptor_ = 0;
    alignas(cmsghdr) char control_[CMSG_SPACE(sizeof(int) * kMaxDescriptors)]{};
};

void transfer(Wire& wire, Command& command) {
    for (auto* texts : {&command.argv, &command.env, &command.readable, &command.listable}) wire.field(*texts);
    wire.field(command.profile);
    wire.field(command.limits);
    wire.field(command.direct_output);
    wire.field(command.keep_scratch);
    for (auto* name : {&command.named.input, &command.named.output}) wire.field(*name);
    wire.field(command.keep_stdin);
    wire.field(command.read_only);
    for (int* fd : {&command.input, &command.output, &command.errors}) wire.descriptor(*fd);
    wire.resize(command.files);
    for (int& fd : command.files) wire.descriptor(fd);
}

void transfer(Wire& wire, Reply& reply) {
    wire.field(static_cast<RunStatus&>(reply.result));
    wire.field(reply.result.errors);
    wire.field(reply.failure);
}

template <class Message>
bool send_message(int socket, Message message) {
    Wire wire(/*reading=*/false);
    transfer(wire, message);
    return wire.send(socket);
}

}  // namespace

bool send_request(int socket, const Command& command) {
    return send_message(socket, command);
}
bool send_reply(int socket, const Reply& reply) {
    return send_message(socket, reply);
}

std::optional<Request> receive_request(int socket) {
    Wire wire(/*reading=*/true);
    if (!wire.receive(socket)) return std::nullopt;
    Request request;
    transfer(wire, request.command);
    request.owned = std::move(wire.received);
    return request;
}

std::optional<Reply> receive_reply(int socket) {
    Wire wire(/*reading=*/true);
    if (!wire.receive(socket)) return std::nullopt;
    Reply reply;
    transfer(wire, reply);
    return reply;
}

}  // namespace judge
