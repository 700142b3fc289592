#pragma once

// The messages between the judge and its warden. Both come from one build, so plain structs travel as bytes.

#include <optional>

#include "platform/sandbox/command.hpp"
#include "platform/support/fd.hpp"

namespace judge {

struct Request {
    Command command;        // an empty argv asks the warden to kill the running program
    std::vector<Fd> owned;  // the command's descriptors, as received
};

struct Reply {
    RunResult result;
    std::string failure;  // why the warden could not do its work, or ""
};

// Sending returns false, and receiving nothing, when the other side has gone.
bool send_request(int socket, const Command& command);
std::optional<Request> receive_request(int socket);
bool send_reply(int socket, const Reply& reply);
std::optional<Reply> receive_reply(int socket);

}  // namespace judge
