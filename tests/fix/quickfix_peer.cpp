// One end of a FIX session, run by QuickFIX: peer initiator|acceptor SETTINGS.
// Its application is the test. Both ways, a message is its size on a line and then its bytes.
// It also writes the events "port N", "logon" and "logout", and reads "skip", which leaves a sequence gap.
#include <netinet/in.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <iostream>
#include <memory>

#include <quickfix/FileLog.h>
#include <quickfix/Session.h>
#include <quickfix/SocketAcceptor.h>
#include <quickfix/SocketInitiator.h>

static void tell(const std::string& text) { std::cout << text.size() << '\n' << text << std::flush; }

// QuickFIX would listen on every interface, at a fixed port. This takes a free port on loopback.
extern "C" int bind(int socket, const sockaddr*, socklen_t size) throw() {
  sockaddr_in address{AF_INET, 0, {htonl(INADDR_LOOPBACK)}};
  int failed = syscall(SYS_bind, socket, &address, size);
  getsockname(socket, reinterpret_cast<sockaddr*>(&address), &size);
  tell("port " + std::to_string(ntohs(address.sin_port)));
  return failed;
}

struct Pipe : FIX::NullApplication {
  void onLogon(const FIX::SessionID&) { tell("logon"); }
  void onLogout(const FIX::SessionID&) { tell("logout"); }
  void toAdmin(FIX::Message& message, const FIX::SessionID&) {
    if (initiates && message.getHeader().getField(35) == "A") {
      message.setField(553, "ann");
      message.setField(554, "s3cret-word");
    }
  }
  void fromApp(const FIX::Message& message, const FIX::SessionID&) throw() { tell(message.toString()); }
  bool initiates = false;
};

int main(int, char** arguments) {
  FIX::SessionSettings settings(arguments[2]);
  FIX::SessionID id = *settings.getSessions().begin();
  FIX::DataDictionary dictionary(settings.get(id).getString("AppDataDictionary"));
  FIX::MemoryStoreFactory stores;
  FIX::FileLogFactory logs(settings);
  Pipe pipe;
  pipe.initiates = std::string(arguments[1]) == "initiator";
  std::unique_ptr<FIX::SocketInitiator> initiator;
  std::unique_ptr<FIX::SocketAcceptor> acceptor;
  if (pipe.initiates) {
    initiator.reset(new FIX::SocketInitiator(pipe, stores, settings, logs));
    initiator->start();
  } else {
    acceptor.reset(new FIX::SocketAcceptor(pipe, stores, settings, logs));
    acceptor->start();
  }
  FIX::Session* session = FIX::Session::lookupSession(id);
  for (std::size_t size; std::cin >> size && std::cin.ignore();) {
    std::string text(size, 0);
    std::cin.read(&text[0], size);
    if (text == "skip") {
      session->setNextSenderMsgSeqNum(session->getExpectedSenderNum() + 3);
    } else {
      FIX::Message message(text, dictionary, dictionary, false);
      session->send(message);
    }
  }
  _exit(0);
}
