// A small Spring MVC application on embedded Tomcat. openapi.yaml describes it in the shape that springdoc writes.
import java.io.IOException;
import java.nio.file.*;
import java.util.*;
import java.util.stream.*;
import javax.servlet.MultipartConfigElement;
import org.apache.catalina.startup.Tomcat;
import org.springframework.http.*;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.context.support.*;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.support.StandardServletMultipartResolver;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.mvc.method.annotation.*;
import org.springframework.http.converter.*;
import org.springframework.http.converter.json.MappingJackson2HttpMessageConverter;
import org.springframework.http.converter.support.AllEncompassingFormHttpMessageConverter;

@RestController
public class App {
  public static class Boat {
    public long id;
    public String name;
  }

  static Boat boat(long id) {
    Boat boat = new Boat();
    boat.id = id;
    boat.name = "Boat " + id;
    return boat;
  }

  @GetMapping("/openapi.json")
  public byte[] description() throws IOException {
    return Files.readAllBytes(Paths.get("openapi.yaml"));
  }

  @PostMapping("/login")
  public ResponseEntity<?> login(@RequestBody Boat boat) {
    if (boat.name.isEmpty()) return ResponseEntity.badRequest().body(Map.of("message", "name must not be blank"));
    return ResponseEntity.ok(boat.name);
  }

  @GetMapping("/me")
  public String me(@RequestHeader("Authorization") String authorization) {
    return authorization.substring("Bearer ".length());
  }

  @GetMapping(value = "/ticket", produces = "application/json")
  public String ticket() {
    return "b7-x2";
  }

  @GetMapping("/boats")
  public Map<String, Object> list(
      @RequestParam(value = "page", defaultValue = "0") int page, @RequestParam(value = "size", defaultValue = "2") int size) {
    List<Boat> content = LongStream.rangeClosed(1, 5).skip(page * size).limit(size).mapToObj(App::boat).toList();
    int pages = (4 + size) / size;
    return Map.of("content", content, "number", page, "totalElements", 5, "totalPages", pages, "last", page + 1 >= pages);
  }

  @GetMapping("/flagship")
  public Boat flagship() {
    // Beyond 2^53. Debian's Jackson refuses to read nineteen digits.
    return boat(900719925474099301L);
  }

  @PutMapping("/boats/{id}")
  public boolean isSame(@PathVariable("id") long id, @RequestBody Boat boat) {
    return id == boat.id && boat.name.equals("Boat " + id);
  }

  @DeleteMapping("/boats/{id}")
  public void remove(@PathVariable("id") long id) {}

  @PostMapping("/papers")
  public String upload(@RequestPart("boat") Boat boat, @RequestPart("scan") MultipartFile scan) throws IOException {
    return boat.name + " " + scan.getOriginalFilename() + " " + HexFormat.of().formatHex(scan.getBytes());
  }

  @GetMapping("/chart")
  public ResponseEntity<byte[]> chart(@RequestParam("size") int size) {
    byte[] bytes = new byte[size];
    Arrays.fill(bytes, (byte) 255);
    return ResponseEntity.ok().contentType(MediaType.APPLICATION_PDF).body(bytes);
  }

  public static void main(String[] arguments) throws Exception {
    // The converters that Spring MVC registers by default, in their order.
    RequestMappingHandlerAdapter adapter = new RequestMappingHandlerAdapter();
    adapter.setMessageConverters(List.of(
        new ByteArrayHttpMessageConverter(), new StringHttpMessageConverter(),
        new AllEncompassingFormHttpMessageConverter(), new MappingJackson2HttpMessageConverter()));
    GenericWebApplicationContext spring = new GenericWebApplicationContext();
    spring.getBeanFactory().registerSingleton("app", new App());
    spring.getBeanFactory().registerSingleton("multipartResolver", new StandardServletMultipartResolver());
    spring.refresh();
    var beans = spring.getBeanFactory();
    beans.registerSingleton("adapter", beans.initializeBean(adapter, "adapter"));
    beans.registerSingleton("mapping", beans.createBean(RequestMappingHandlerMapping.class));

    Tomcat tomcat = new Tomcat();
    tomcat.setBaseDir(arguments[0]);
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    var servlet = Tomcat.addServlet(tomcat.addContext("", null), "spring", new DispatcherServlet(spring));
    servlet.setMultipartConfigElement(new MultipartConfigElement(arguments[0]));
    servlet.addMapping("/");
    tomcat.start();
    System.out.println("listening on " + tomcat.getConnector().getLocalPort());
    tomcat.getServer().await();
  }
}
