"""A small Django REST framework application with drf-spectacular, in one file."""
from wsgiref.simple_server import WSGIRequestHandler, make_server

import django
from django.conf import settings

settings.configure(
    SECRET_KEY="only-for-tests",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    INSTALLED_APPS=[
        "django.contrib.auth",
        "django.contrib.contenttypes",
        "rest_framework",
        "rest_framework.authtoken",
        "drf_spectacular",
    ],
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": ":memory:"}},
    PASSWORD_HASHERS=["django.contrib.auth.hashers.MD5PasswordHasher"],
    DEFAULT_AUTO_FIELD="django.db.models.BigAutoField",
    REST_FRAMEWORK={
        "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
        "DEFAULT_AUTHENTICATION_CLASSES": ["rest_framework.authentication.TokenAuthentication"],
        "PAGE_SIZE": 2,
    },
    SPECTACULAR_SETTINGS={"TITLE": "Harbour", "COMPONENT_SPLIT_REQUEST": True},
)
django.setup()

from django.contrib.auth.models import User
from django.core.management import call_command
from django.core.wsgi import get_wsgi_application
from django.db import connection, models
from django.http import HttpResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from drf_spectacular.views import SpectacularJSONAPIView
from rest_framework import mixins, pagination, parsers, permissions, routers, serializers, viewsets
from rest_framework.authtoken.views import obtain_auth_token
from rest_framework.decorators import action
from rest_framework.response import Response


class Boat(models.Model):
    boat_name = models.CharField(max_length=20)
    hull_id = models.BigIntegerField(default=0)

    class Meta:
        app_label = "harbour"
        ordering = ["id"]


class BoatSerializer(serializers.ModelSerializer):
    hull_id = serializers.IntegerField(max_value=2**63 - 1, required=False)

    class Meta:
        model = Boat
        fields = ["id", "boat_name", "hull_id"]


class PaperSerializer(serializers.Serializer):
    note = serializers.CharField()
    scan = serializers.FileField()


class Boats(viewsets.ModelViewSet):
    queryset = Boat.objects.all()
    serializer_class = BoatSerializer
    pagination_class = pagination.PageNumberPagination
    permission_classes = [permissions.IsAuthenticated]

    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    @action(detail=True)
    def chart(self, request, pk):
        self.get_object()
        return HttpResponse(b"%PDF\xff", content_type="application/pdf")

    @extend_schema(request=PaperSerializer, responses=str)
    @action(detail=False, methods=["post"], parser_classes=[parsers.MultiPartParser])
    def papers(self, request):
        form = PaperSerializer(data=request.data)
        form.is_valid(raise_exception=True)
        scan = form.validated_data["scan"]
        return Response(f"{form.validated_data['note']} {scan.name} {scan.read().hex()}")

    @extend_schema(responses=int)
    @action(detail=False)
    def count(self, request):
        return Response(Boat.objects.count())


class ById(pagination.CursorPagination):
    ordering = "id"


class Listing(mixins.ListModelMixin, viewsets.GenericViewSet):
    queryset = Boat.objects.all()
    serializer_class = BoatSerializer


class ByOffset(Listing):
    pagination_class = pagination.LimitOffsetPagination


class ByCursor(Listing):
    pagination_class = ById


router = routers.SimpleRouter()
router.register("boats", Boats)
router.register("offset", ByOffset, "offset")
router.register("cursor", ByCursor, "cursor")
urlpatterns = [*router.urls, path("login/", obtain_auth_token), path("openapi.json", SpectacularJSONAPIView.as_view())]

call_command("migrate", verbosity=0)
with connection.schema_editor() as editor:
    editor.create_model(Boat)
User.objects.create_user("skipper", password="a&b =c")
Boat.objects.bulk_create(Boat(boat_name=f"Boat {n}") for n in range(1, 7))


class Quiet(WSGIRequestHandler):
    def log_message(self, *args):
        pass


server = make_server("127.0.0.1", 0, get_wsgi_application(), handler_class=Quiet)
print(f"listening on {server.server_port}", flush=True)
server.serve_forever()
